package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.junit.Test;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.diagram.sync.EditResult;
import org.proofgraph.diagram.sync.SelectionMapping;
import org.proofgraph.dsl.read.PortGraphFile;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.Position;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.rules.Kinds;

/** How edits reach the text in each form, and how typing reaches the diagram. */
public class SyncTest {
    private static final String PROOF = """
        proof t : A & A, B |- A {
          one:  A & A |- A & A  by Ax      // the pair
          half: A & A |- A      by AndE1 one
          done: A & A, B |- A   by W half
        }\
        """;

    @Test
    public void onlyTheLinesThatChangedAreTouched() throws RefusedException {
        String text = """
            // before\r
            graph t (p : A&B @ (0,0)) {\r
                // the left one\r
                left:   AndE1( p ) → a @ (0,60) // kept\r
                other:  AndE2(_) → b @ (90,60) // kept too\r
                extra:  W(b) @ (90,120)\r
                conclude a @ (0,150)\r
            }\r
            term after = \\x.x\
            """;
        Session session = new Session(text);
        session.edit(new Edit.Delete(Selection.ofNodes(Set.of(session.node("other")))));
        assertEquals(
                text.replace("other:  AndE2(_) → b @ (90,60) ", "").replace("    extra:  W(b) @ (90,120)\r\n", ""),
                session.text());
        session.edit(new Edit.Add(Kinds.AND_E2, new Position(5, 6)));
        assertTrue(session.text(), session.text().contains("// kept\r\n    n1: AndE2(_) → _ @ (5, 6)\r\n"));
    }

    @Test
    public void aTermStaysATermWithItsNamesItsSpellingAndItsComments() throws RefusedException {
        Session session = new Session("term t = \\first (second : B). /* which? */ let p = <first, first> in fst p");
        session.edit(new Edit.Connect(session.port("ImpI_second", 2), session.port("AndI_first", 1)));
        assertEquals("term t = \\first (second : B). /* which? */ let p = <first, second> in fst p", session.text());
        session.edit(new Edit.Delete(Selection.of(session.wireAt("AndI_first", 0))));
        assertEquals("term t = \\first (second : B). /* which? */ let p = <?, second> in fst p", session.text());
    }

    @Test
    public void aNameThatWouldCaptureIsChanged() throws RefusedException {
        Session session = new Session("term t = \\x x. x");
        session.edit(new Edit.Connect(session.port("ImpI_x_2", 2), session.port("ImpI_x", 0)));
        assertEquals("term t = \\x y. x", session.text());
    }

    @Test
    public void aTermThatUsesLemmasStaysATerm() throws RefusedException {
        Session session = new Session("term one (p) = fst p  term t (a, b) = one <a, a>");
        session.edit(new Edit.Connect(session.port("b", 0), session.port("AndI_a", 1)));
        assertEquals("term one (p) = fst p  term t (a, b) = one <a, b>", session.text());
    }

    @Test
    public void aTermBecomesAGraphForWhatItCannotSay() throws RefusedException {
        Session session = new Session("term t (a : ~A) = // note\n  \\x. a");
        session.edit(new Edit.Delete(Selection.ofNodes(Set.of(session.node("W_x")))));
        assertEquals(
                "graph t (a : ~A) { // note n1: Scope(link1, a) -> w1 n2: ImpI(w1) -> w2, x, link1 conclude w2 }",
                session.words());
    }

    @Test
    public void aProofStaysAProofWhileItIsOne() throws RefusedException {
        Session session = new Session("""
            proof t : A, A |- A & A {
              left:  A |- A         by Ax // first
              right: A |- A         by Ax
              both:  A, A |- A & A  by AndI left right
            }\
            """);
        session.edit(new Edit.Connect(session.port("h1", 0), session.port("both", 1)));
        assertEquals(
                "proof t : A, A |- A & A { left: A |- A by Ax // first both: A, A |- A & A by AndI left left "
                        + "1: A |- A & A by C both 2: A, A |- A & A by W 1 }",
                session.words());
        assertEquals("Proves A, A ⊢ A ∧ A", session.diagnosis().headline());
        session.edit(new Edit.Delete(Selection.of(session.wireAt("conclude", 0))));
        assertTrue(session.words(), session.words().startsWith("graph t (h1 : A, h2 : A) : A & A { // first"));
    }

    @Test
    public void movingANodeChangesNoFormAndIsReadBackExactly() throws RefusedException {
        for (String text : List.of(PROOF, "term t = (\\x. <x, x>) (\\y z. y)", "graph t (a) { w: W(a) }")) {
            Session session = new Session(text);
            Map<Long, Position> expected = new HashMap<>(session.scene().positions());
            long node = session.node("conclude");
            expected.compute(node, (id, at) -> new Position(at.x() + 70, at.y() + 9));
            session.edit(new Edit.Move(Set.of(node), new Position(70, 9)));
            assertEquals(new Session(text).words().replace("W(a) }", "W(a) conclude _ }"), session.words());
            assertEquals(expected, session.scene().positions());
            assertEquals(expected, new Session(session.text()).scene().positions());
            session.edit(new Edit.Arrange());
            assertFalse(session.text(), session.text().contains("@"));
        }
    }

    @Test
    public void theThreeFormsConvertIntoOneAnother() throws RefusedException {
        Session session = new Session(PROOF);
        session.edit(new Edit.Convert(Form.TERM));
        assertEquals("term t (h1 : A & A, h2 : B) : A =\n  // the pair\n  fst h1", session.text());
        session.edit(new Edit.Convert(Form.GRAPH));
        assertEquals(
                "graph t (h1 : A & A, h2 : B) : A { // the pair n1: AndE1(h1) -> w1 n2: W(h2) conclude w1 }",
                session.words());
        session.edit(new Edit.Convert(Form.PROOF));
        assertEquals(
                "proof t : A & A, B ⊢ A { // the pair 1: A & A ⊢ A & A by Ax n1: A & A ⊢ A by AndE1 1 "
                        + "2: A & A, B ⊢ A by W n1 }",
                session.words());
        assertTrue(
                new Session("term t = ?").refusal(new Edit.Convert(Form.PROOF)).startsWith("Only a finished proof"));
    }

    @Test
    public void aLineKeepsItsLabelAndItsCommentThroughAGraph() throws RefusedException {
        Session session = new Session("proof t {\n  a: A & B |- A & B by Ax\n  b: A & B |- A by AndE1 a // left\n}");
        session.edit(new Edit.Convert(Form.GRAPH));
        assertTrue(session.text(), session.text().contains("  b: AndE1(h1) -> w1 // left\n"));
        session.edit(new Edit.Convert(Form.PROOF));
        assertTrue(session.text(), session.words().contains("b: A & B ⊢ A by AndE1 1 // left"));
    }

    @Test
    public void aCommentAfterATermStaysBeforeItsLayout() throws RefusedException {
        String text = "term t = \\x. x // same\n";
        Session session = new Session(text);
        session.edit(new Edit.Move(Set.of(session.node("ImpI_x")), new Position(5, 5)));
        assertTrue(session.text(), session.text().startsWith(text + "  @ {"));
        session.edit(new Edit.Arrange());
        assertEquals(text, session.text());
    }

    @Test
    public void aGraphOfAPortGraphFileIsEditedInPlace() throws RefusedException {
        ProofStructure drawing = new Session("graph t (p : A & B) { e: AndE1(p) -> a  conclude a }")
                .model()
                .drawing();
        Analysis analysis = SourceFormat.PORTGRAPH.analyse(
                PortGraphFile.write(new TreeMap<>(Map.of("first", drawing, "second", drawing))));
        DiagramModel model = DiagramModel.of(analysis, analysis.named("second").orElseThrow());
        Scene scene = SceneBuilder.build(model.layoutInput(), Style.DEFAULT, Optional.empty());
        Wire last = scene.wires().stream()
                .map(WireShape::id)
                .filter(wire -> wire.source().index() == 1)
                .findFirst()
                .orElseThrow();
        EditResult result =
                EditResult.of(new Edit.Splice(Kinds.AND_E2, last, new Position(7, 8)), model, scene.positions());
        Analysis saved = SourceFormat.PORTGRAPH.analyse(result.change().applyTo(analysis.text()));
        assertEquals(
                List.of(1, 2),
                saved.declarations().stream()
                        .map(each -> each.drawing().orElseThrow().graph().nodeCount())
                        .toList());
        assertEquals(
                Map.of(),
                LayoutInput.of(saved.declarations().get(0).drawing().orElseThrow())
                        .places());
        assertTrue(LayoutInput.of(saved.declarations().get(1).drawing().orElseThrow())
                .places()
                .containsValue(new Position(7, 8)));
        assertEquals(
                Set.of("p", "e", "conclusion", "n4"),
                Set.copyOf(saved.declarations()
                        .get(1)
                        .source()
                        .orElseThrow()
                        .naming()
                        .nodes()
                        .values()));
    }

    @Test
    public void aLemmaNodeIsCitedInADerivation() throws RefusedException {
        Session session =
                new Session("term one (p) = fst p  graph t (q) { a: AndE1(q) -> r  b: one(r) -> s  conclude s }");
        session.edit(new Edit.Convert(Form.PROOF));
        assertTrue(session.text(), session.text().contains("by one"));
        assertEquals("Proves A ∧ B ∧ C ⊢ A", session.diagnosis().headline());
    }

    @Test
    public void aTextThatTheDrawingDoesNotShowInFullIsNeverWrittenOver() {
        for (String text : List.of(
                "term t = \\x. typo",
                "graph t { n: Typo(a) -> b  conclude b }",
                "graph t (a) { n: W(a)  n: W(_) }",
                "graph t (a) { n: W(a, extra) }")) {
            assertTrue(new Session(text).refusal(new Edit.Arrange()).contains("mend the text first"));
        }
    }

    @Test
    public void aTermIsNotWrittenWhereItWouldSwallowBrokenText() {
        assertTrue(new Session("graph t (a) { conclude a } stray")
                .refusal(new Edit.Convert(Form.TERM))
                .startsWith("Mend"));
    }

    @Test
    public void typingLeavesOtherNodesTheirIdentityAndTheirPlace() throws RefusedException {
        Session session = new Session("term t (a, b) = <fst a, <fst a, b>>");
        session.edit(new Edit.Move(Set.of(session.node("AndE1_a_2")), new Position(200, 0)));
        Map<Long, Position> before = session.scene().positions();
        session.type(session.text().replace("<fst a, <", "<\\x. <fst a, x>, <"));
        before.keySet().remove(session.node("C_a"));
        assertTrue(
                session.scene().positions() + " " + before,
                session.scene().positions().entrySet().containsAll(before.entrySet()));
    }

    @Test
    public void selectionFollowsBothWays() {
        Session session = new Session(PROOF);
        Selection half = Selection.ofNodes(Set.of(session.node("half")));
        int offset = PROOF.indexOf("AndE1");
        assertEquals(half, SelectionMapping.selection(session.model(), session.scene(), new Span(offset, offset)));
        assertEquals(
                "half: A & A |- A      by AndE1 one",
                SelectionMapping.span(session.model(), half).orElseThrow().in(PROOF));
    }
}
