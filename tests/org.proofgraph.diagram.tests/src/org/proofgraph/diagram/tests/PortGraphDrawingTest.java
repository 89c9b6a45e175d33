package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.Test;
import org.proofgraph.diagram.edit.CopyPaste;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.reduce.Illustration;
import org.proofgraph.diagram.reduce.ReductionState;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.diagram.sync.EditResult;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.xmi.DocumentWriter;
import org.proofgraph.graph.Position;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.ReductionTree;
import org.proofgraph.rewrite.emf.ModelException;

/** The diagram on the declarations of a {@code .portgraph} file. */
public class PortGraphDrawingTest {
    private static final String LOGIC = """
            connective Nat "ℕ"
            axiom Zero : ℕ
            axiom Twice (n : ℕ) : ℕ
            rule none { z: Zero() -> n  d: Twice(n) -> r } => { z: Zero() -> r }
            term t = (λx. x) (Twice Zero)
            rewrite s from t { beta  none }
            """;

    private static final String NET = """
            signature S { A(p[u, v]) -> q  Sum(part*) -> total }
            rule r in S { a: A(x) -> c  b: A(c) -> y } => { x = y }
            graph t in S (f, g) { x: A(f) -> c  y: A(c) -> g }
            """;

    @Test
    public void eachDefinitionHasThePictureThatItsTextHas() throws ModelException {
        for (String text : List.of(LOGIC, NET)) {
            Analysis written = SourceFormat.PROOF.analyse(text);
            Analysis saved = saved(text);
            assertEquals(List.of(), saved.problems());
            for (Declaration declaration : written.declarations()) {
                if (declaration.definition().isPresent()
                        && declaration.as(Definition.OfScript.class).isEmpty()) {
                    assertEquals(labels(written, declaration.name()), labels(saved, declaration.name()));
                }
            }
        }
    }

    @Test
    public void aRuleWithNoNamesForItsWiresIsDrawnWithThoseOfItsPorts() throws ModelException {
        String bare = saved(NET).text().replaceAll("<properties name=\"wire \\d+\"[^>]*/>", "");
        assertEquals(List.of("A", "A", "a.p", "a.p", "b.q", "b.q"), labels(SourceFormat.PORTGRAPH.analyse(bare), "r"));
    }

    @Test
    public void aDerivationIsSteppedThroughAsAScriptIs() throws ModelException {
        Analysis saved = saved(LOGIC);
        Definition.OfScript script =
                saved.named("s").orElseThrow().as(Definition.OfScript.class).orElseThrow();
        DiagramModel model = DiagramModel.of(saved, script.start());
        ReductionCursor end = ReductionCursor.of(
                        new ReductionTree(script.start().reducible().orElseThrow(), script.rules()), false)
                .taking(script.path().steps());
        assertEquals("Zero", ReductionState.of(end, model).readBack().term());
        ReductionState.Preview preview = ReductionState.of(end.at(1), model)
                .preview(script.path().steps().get(1), Style.DEFAULT);
        assertEquals("Checked: it proves the same sequent, from the axiom Zero.", preview.verdict());
    }

    @Test
    public void anAxiomIsDrawnAndPastedInAProof() throws ModelException, RefusedException {
        Session session = new Session(saved(LOGIC));
        EditResult spliced = session.edit(
                new Edit.Splice(session.kind("Twice"), session.wireAt("conclusion", 0), new Position(5, 500)));
        assertEquals(
                "Proves ⊢ ℕ, from the axioms Twice, Zero", session.diagnosis().headline());
        session.edit(session.model()
                .paste(CopyPaste.copy(session.model().workingCopy(Map.of()), spliced.added()), new Position(300, 0)));
        assertEquals(
                3,
                session.model().drawing().graph().nodes().stream()
                        .filter(node -> node.kind().name().equals("Twice"))
                        .count());
        assertEquals(
                List.of(), session.model().analysis().named("s").orElseThrow().problems());
    }

    @Test
    public void aNetIsEditedInPlace() throws ModelException, RefusedException {
        Session session = new Session(saved(NET));
        long sum = session.edit(new Edit.Add(session.kind("Sum"), new Position(300, 0)))
                .added()
                .iterator()
                .next();
        session.edit(new Edit.ConnectToNode(session.port("x", 1), sum));
        session.edit(new Edit.ConnectToNode(session.port("y", 1), sum));
        session.edit(new Edit.SetState(session.port("x", 0), "v"));
        assertEquals(List.of(), session.model().analysis().problems());
        assertEquals(2, session.model().node(sum).orElseThrow().rows().size());
        assertEquals(
                "v",
                session.model()
                        .node(session.node("x"))
                        .orElseThrow()
                        .ports()
                        .get(0)
                        .state());
        assertEquals(new Position(300, 0), session.scene().positions().get(sum));
    }

    @Test
    public void noEditDamagesTheDocument() throws ModelException {
        Analysis saved = saved(LOGIC);
        forSeeds(6, seed -> {
            Session session = new Session(saved);
            RandomEdits edits = new RandomEdits(new Random(new SplittableRandom(seed).nextLong()));
            for (int step = 0; step < 20; step++) {
                try {
                    session.edit(edits.edit(session));
                } catch (RefusedException e) {
                    assertFalse(e.getMessage().isBlank());
                }
                assertTrue(
                        session.text(),
                        session.model().analysis().declarations().stream()
                                .allMatch(each -> each.name().equals("t")
                                        || each.problems().isEmpty()));
            }
        });
    }

    private static Analysis saved(String text) throws ModelException {
        Analysis written = SourceFormat.PROOF.analyse(text);
        DocumentWriter writer = new DocumentWriter();
        for (Declaration declaration : written.declarations()) {
            writer.add(declaration, written.scope().rulebook());
        }
        return SourceFormat.PORTGRAPH.analyse(writer.finishAsText());
    }

    private static List<String> labels(Analysis analysis, String name) {
        Definition definition =
                analysis.named(name).flatMap(Declaration::definition).orElseThrow();
        return Illustration.of(definition, analysis.scope(), Style.DEFAULT).scene().nodes().stream()
                .map(node -> node.label().text())
                .sorted()
                .toList();
    }
}
