package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.Test;
import org.proofgraph.diagram.edit.CopyPaste;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.WorkingCopy;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Position;
import org.proofgraph.logic.graph.PortId;

/** Drawing nets by hand. */
public class NetDrawingTest {

    private static final String CELL = "signature S { A(p[u, v]) -> q  Wide(a, b, c) -> d  T() }\n";
    private static final String NAT = "signature N : interaction { Z() -> !n  Del(!n) }\n";

    @Test
    public void aNetIsDrawnFromNothing() {
        Session session = new Session(NAT + "graph t in N { }");
        SimulatedUser user = new SimulatedUser(session);
        user.dragFromPalette(session.model().drawing().kinds().get(0), Point.ORIGIN);
        assertEquals("Not an interaction net", session.diagnosis().headline());
        user.drag(user.at(session.port("n1", 0)), new Point(0, 120));
        user.choose("Del, by its n port");
        assertTrue(session.words(), session.words().endsWith("graph t in N { n1: Z() -> w1 n2: Del(w1) }"));
        assertEquals("Is a net in N", session.diagnosis().headline());
    }

    @Test
    public void aSecondWireJoinsTheFirstExceptInAnInteractionNet() throws RefusedException {
        Session free = new Session(CELL + "graph t in S (f) { x: A(f) -> keep  y: A(q: keep) /* mine */ z: A(p: _) }");
        free.edit(new Edit.Connect(free.port("x", 1), free.port("z", 0)));
        free.edit(new Edit.SetState(free.port("z", 0), "v"));
        assertTrue(
                free.words(),
                free.words().endsWith("(f) { x: A(f) -> keep + w1 y: A(q: keep) /* mine */ z: A(w1[v]) -> _ }"));
        assertEquals("Expected u or v, found 'w'.", free.refusal(new Edit.SetState(free.port("z", 0), "w")));
        Session strict = new Session(NAT + "graph t in N { x: Z() -> c  y: Del(c)  z: Z() -> _ }");
        strict.edit(new Edit.Connect(strict.port("z", 0), strict.port("x", 0)));
        assertTrue(strict.words(), strict.words().endsWith("{ x: Z() -> w1 y: Del(_) z: Z() -> w1 }"));
    }

    @Test
    public void whatOnlyProofsHaveIsRefused() {
        Session session = new Session(CELL + "graph t in S { x: T() }");
        assertEquals("A net can only be written as a graph.", session.refusal(new Edit.Convert(Form.TERM)));
        assertEquals("A net has no W, no s and no doors.", session.refusal(new Edit.Finish()));
    }

    @Test
    public void afterAnyEditsTheTextIsTheDrawing() {
        forSeeds(12, seed -> {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Session session = new Session(CELL + "graph t in S (f, g, h) {\n  x: A(f) -> g // mine\n}");
            for (int i = 0; i < 25; i++) {
                try {
                    Edit edit = edit(session, random);
                    WorkingCopy expected =
                            session.model().workingCopy(session.scene().positions());
                    edit.applyTo(expected);
                    session.edit(edit);
                    assertTrue(
                            session.text(),
                            Isomorphism.exists(
                                    expected.drawing().graph(),
                                    session.model()
                                            .declaration()
                                            .reducible()
                                            .orElseThrow()
                                            .graph()));
                } catch (RefusedException e) {
                    assertFalse(e.getMessage(), e.getMessage().contains("cannot be written"));
                }
                assertEquals(
                        session.model().drawing().graph().edges().size(),
                        session.scene().wires().size());
            }
            assertTrue(session.text(), session.text().contains("// mine"));
        });
    }

    private static Edit edit(Session session, Random random) throws RefusedException {
        Scene scene = session.scene();
        List<PortId> ports = scene.ports().map(PortShape::id).toList();
        Supplier<PortId> port = () -> ports.get(random.nextInt(ports.size()));
        long node = scene.nodes().get(random.nextInt(scene.nodes().size())).id();
        Position at = new Position(random.nextInt(600), random.nextInt(600));
        List<Kind> kinds = session.model().drawing().kinds();
        return switch (random.nextInt(9)) {
            case 0, 1 -> new Edit.Add(kinds.get(random.nextInt(kinds.size())), at);
            case 2 -> new Edit.Delete(Selection.ofNodes(Set.of(node)));
            case 3 -> new Edit.Delete(Selection.of(port.get(), scene));
            case 4 ->
                session.model()
                        .paste(
                                CopyPaste.copy(
                                        session.model().workingCopy(scene.positions()),
                                        scene.centres().keySet().stream()
                                                .filter(any -> random.nextBoolean())
                                                .collect(Collectors.toSet())),
                                at);
            case 5 -> random.nextBoolean() ? new Edit.Arrange() : new Edit.Rename(node, "w" + random.nextInt(3));
            default -> new Edit.Connect(port.get(), port.get());
        };
    }
}
