package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.logic.proof.ProofStructure;

/** Graphs that are too deep for each of their wires to be routed. */
public class LargeSceneTest {
    private static final int DEPTH = 400;

    @Test
    public void aVariableThatIsSharedThroughoutIsDrawn() {
        assertDrawn("term t = \\f x. " + nested("f (", "x"));
        assertDrawn("term t (f : A -> A, x : A) = " + nested("f (", "x"));
        assertDrawn("untyped term t (f) = \\x. " + nested("f x (", "\\y. f y x"));
    }

    @Test
    public void soAreOperandsThatComeFromFarAbove() {
        assertDrawn("term t (x : A) = " + nested("(\\y. y) (", "x"));
        assertDrawn("term t = \\x. " + nested("fst <(\\y. y), x> (", "x"));
    }

    @Test
    public void soIsANetWithLongWires() {
        String nodes = IntStream.range(0, DEPTH)
                .mapToObj(i ->
                        String.format(Locale.ROOT, "z%d: Z() -> e%1$d  c%1$d: Cons(e%1$d, w%1$d) -> w%d\n", i, i + 1))
                .collect(Collectors.joining());
        assertDrawn("signature S : interaction { Z () -> !p  Cons (head, tail) -> !p }\n" + "graph t in S (w0, w"
                + DEPTH + ") {\n" + nodes + "}");
    }

    private static String nested(String opening, String innermost) {
        return opening.repeat(DEPTH) + innermost + ")".repeat(DEPTH);
    }

    /** Afresh, and following an earlier scene. */
    private static void assertDrawn(String text) {
        ProofStructure drawing = SourceFormat.PROOF
                .analyse(text)
                .named("t")
                .orElseThrow()
                .reducible()
                .orElseThrow();
        Scene fresh = SceneBuilder.build(drawing);
        for (Scene scene :
                List.of(fresh, SceneBuilder.build(LayoutInput.of(drawing), Style.DEFAULT, Optional.of(fresh)))) {
            assertEquals(drawing.graph().edges().size(), scene.wires().size());
            for (Scene.WireShape wire : scene.wires()) {
                wire.label()
                        .ifPresent(label -> assertTrue(
                                label + " is far from its wire",
                                wire.curve()
                                        .bounds()
                                        .grown(label.box().width() + label.box().height())
                                        .contains(label.box().centre())));
            }
        }
    }
}
