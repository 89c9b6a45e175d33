package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.List;
import java.util.Optional;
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
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Position;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.graph.PortId;

/** Drawing nets by hand. */
public class NetDrawingTest {

    private static final String CELL = "signature S { A(p[u, v]) -> q  Wide(a, b, c) -> d  T() }\n";
    private static final String NAT = "signature N : interaction { Z() -> !n  Del(!n) }\n";

    private static final String BOXES = """
            signature S {
              Box (in body) -> !out, link?
              Lam (in body) -> !out, in bound, link?
              Case (subject, in left, in right) -> !out, in x, in y, link?
              Door (!link, outer*) -> in inner* @doors
              Sum (part*) -> !total
              One () -> !out
            }
            """;

    private static final String NESTED = BOXES + """
            graph t in S (a, b, r) {
              outer: Box(applied) -> r, l1
              doors: Door(l1, a, b) -> a1, b1
              inner: Lam(sum) -> f, x, l2
              more:  Door(l2, a1) -> a2
              add:   Sum(a2, x, one) -> sum
              unit:  One() -> one
              pick:  Case(b1, p, q) -> c, p, q
              last:  Sum(f, c) -> applied
            }
            """;

    @Test
    public void eachScopeOfANetIsTintedAndHoldsExactlyItsNodes() throws RefusedException {
        Session session = new Session(NESTED);
        assertEquals("Is a net in S", session.diagnosis().headline());
        for (int placed = 0; placed < 2; placed++) {
            assertEquals(3, session.scene().scopes().size());
            assertEquals(Set.of("inner", "more", "add", "unit"), tinted(session, "inner"));
            assertEquals(
                    Set.of("outer", "doors", "inner", "more", "add", "unit", "pick", "last"), tinted(session, "outer"));
            SceneTest.assertReadable(session.model().drawing(), session.scene());
            session.edit(new Edit.Move(Set.of(session.node("r")), new Position(0, 30)));
        }
        Scene collapsed = SceneBuilder.build(
                session.model().layoutInput(),
                Style.DEFAULT.collapsing(Set.of(session.node("outer"))),
                Optional.empty());
        assertEquals(5, collapsed.nodes().size());
    }

    @Test
    public void aWireThatCrossesTheEdgeOfAScopeIsMarked() {
        Session session = new Session(BOXES + "graph t in S (a, r) { b: Box(a) -> r }");
        assertEquals("Not a net", session.diagnosis().headline());
        assertTrue(session.diagnosis().highlights().flawed().contains(session.port("b", 0)));
    }

    @Test
    public void aNodeGrowsARowForEachWireAndLosesItWithTheWire() throws RefusedException {
        Session session = new Session(BOXES + "graph t in S (a, b, c) { }");
        SimulatedUser user = new SimulatedUser(session);
        user.drag(user.at(session.port("a", 0)), new Point(0, 200));
        user.choose("Sum, by its part port");
        user.drag(user.at(session.port("b", 0)), user.at(session.node("n1")));
        session.edit(new Edit.ConnectToNode(session.port("c", 0), session.node("n1")));
        assertTrue(session.words(), session.words().endsWith("{ n1: Sum(a, b, c) -> _ }"));
        session.edit(new Edit.Delete(Selection.of(session.wireAt("c", 0))));
        assertTrue(session.words(), session.words().endsWith("{ n1: Sum(a, b) -> _ }"));
    }

    @Test
    public void doorsAreLinkedToTheirOwnerByADragOntoIt() throws RefusedException {
        Session session = new Session(BOXES + "graph t in S (a, r) { b: Box(x) -> r  d: Door(_, a) -> x }");
        session.edit(new Edit.ConnectToNode(session.port("d", 0), session.node("b")));
        assertTrue(session.words(), session.words().endsWith("{ b: Box(x) -> r, w1 d: Door(w1, a) -> x }"));
        session.edit(new Edit.Arrange());
        assertEquals(Set.of("b", "d"), tinted(session, "b"));
    }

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
        forSeeds(18, seed -> {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Session session = new Session(
                    seed % 3 == 0
                            ? CELL + "graph t in S (f, g, h) {\n  x: A(f) -> g // mine\n}"
                            : NESTED.replace("-> one", "-> one // mine"));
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
                                    expected.graph(), session.model().drawing().graph()));
                    assertTrue(
                            session.text(),
                            session.model().declaration().problems().stream()
                                    .allMatch(problem -> seed % 3 != 0 && problem.code() == ProblemCode.SCOPE));
                } catch (RefusedException e) {
                    assertFalse(e.getMessage(), e.getMessage().contains("cannot be written"));
                }
                assertEquals(
                        session.model().drawing().graph().edges().size(),
                        session.scene().wires().size());
                assertEquals(
                        session.scene().wires().size(),
                        SceneBuilder.build(
                                        session.model()
                                                .layoutInput(session.model().drawing()),
                                        Style.DEFAULT,
                                        Optional.empty())
                                .wires()
                                .size());
            }
            assertTrue(session.text(), session.text().contains("// mine"));
        });
    }

    /** The names of the nodes whose centres lie in the tint of an owner. */
    private static Set<String> tinted(Session session, String owner) {
        Box tint = session.scene().scopes().stream()
                .filter(scope -> scope.owner() == session.node(owner))
                .findFirst()
                .orElseThrow()
                .box()
                .grown(1);
        return session.scene().nodes().stream()
                .filter(node -> tint.contains(node.box().centre()))
                .map(node -> session.model().node(node.id()).orElseThrow().name())
                .collect(Collectors.toSet());
    }

    private static Edit edit(Session session, Random random) throws RefusedException {
        Scene scene = session.scene();
        List<PortId> ports = scene.ports().map(PortShape::id).toList();
        Supplier<PortId> port = () -> ports.get(random.nextInt(ports.size()));
        long node = scene.nodes().get(random.nextInt(scene.nodes().size())).id();
        Position at = new Position(random.nextInt(600), random.nextInt(600));
        List<Kind> kinds = session.model().drawing().kinds();
        return switch (random.nextInt(10)) {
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
            case 6 -> new Edit.ConnectToNode(port.get(), node);
            default -> new Edit.Connect(port.get(), port.get());
        };
    }
}
