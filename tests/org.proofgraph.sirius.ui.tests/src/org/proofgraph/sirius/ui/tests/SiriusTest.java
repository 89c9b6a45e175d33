package org.proofgraph.sirius.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.gmf.runtime.notation.Bounds;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.description.Layer;
import org.eclipse.sirius.diagram.description.tool.DirectEditLabel;
import org.eclipse.sirius.diagram.description.tool.EdgeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.ReconnectEdgeDescription;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.ui.business.api.view.SiriusGMFHelper;
import org.eclipse.sirius.diagram.ui.part.ValidateAction;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.Test;
import org.proofgraph.dsl.read.PortGraphFile;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Declaration;

/** The viewpoint at work in a real Sirius. */
public class SiriusTest extends SiriusFixture {

    @Test
    public void createsConnectsReconnectsRelabelsAndDeletes() throws CoreException, CommandException {
        open("a.proof", "// mine\ngraph t (p : A) : A & A {\n  conclude _\n}");
        assertEquals(List.of("A ∧ A", "p : A"), labels());
        addNode("Introduction", "∧I");
        connect(port("Hypothesis", 0), port("AndI", 0));
        DEdge wire = diagram().getEdges().get(0);
        run(commands()
                .buildReconnectEdgeCommandFromTool(
                        tool(ReconnectEdgeDescription.class, "Reconnect"), wire, port("AndI", 0), port("AndI", 1)));
        assertTrue(words(), words().contains("AndI(_, p)"));
        connect(port("Hypothesis", 0), port("AndI", 0));
        connect(port("AndI", 2), node("Conclusion"));
        run(commands().buildDirectEditLabelFromTool(node("AndI"), tool(DirectEditLabel.class, "Relabel"), "pair"));
        assertEquals(
                "// mine graph t (p : A) : A & A { pair: AndI(w1, w2) -> w3 n2: C(p) -> w2, w1 conclude w3 }", words());
        assertEquals(
                List.of("", "", "A", "A"),
                diagram().getEdges().stream().map(DEdge::getName).sorted().toList());
        assertFalse(commands().buildDeleteDiagramElement(node("Conclusion")).canExecute());
        run(commands().buildDeleteDiagramElement(node("AndI")));
        assertEquals("// mine graph t (p : A) : A & A { conclude _ }", words());
        assertTrue(textEditor.isDirty());
    }

    @Test
    public void validationMarksTheElementsAndItsFixMendsThem() throws CoreException, CommandException {
        open("a.proof", "graph t (a : A) : B -> A { i: ImpI(a) -> f, x  conclude f }");
        ValidateAction.runValidation(gmf().getDiagramEditPart(), gmf().getDiagram());
        List<IMarker> markers = markers();
        assertEquals(
                List.of("The bound hypothesis", "The hypothesis 'a' l"),
                markers.stream()
                        .map(marker -> marker.getAttribute(IMarker.MESSAGE, "").substring(0, 20))
                        .sorted()
                        .toList());
        Stream.of(IDE.getMarkerHelpRegistry().getResolutions(markers.get(0)))
                .filter(fix -> fix.getLabel().startsWith("Add the missing"))
                .findFirst()
                .orElseThrow()
                .run(markers.get(0));
        await(() -> labels().containsAll(List.of("s", "W")) && words().contains("Scope("));
        ValidateAction.runValidation(gmf().getDiagramEditPart(), gmf().getDiagram());
        assertEquals(List.of(), markers());
    }

    @Test
    public void aRuleAStepAndNormalisingAreOneUndoStepEach() throws CoreException, CommandException {
        String text = "term t (a, b) = (\\x. fst <x, b>) ((\\y. y) a)";
        open("a.proof", text);
        List<String> before = labels();
        for (String action : List.of("Apply", "Step", "Normalise")) {
            run(commands().buildOperationActionFromTool(tool(OperationAction.class, action), List.of(node("AndE1"))));
            assertNotEquals(text, document().get());
            assertNotEquals(before, labels());
            give(IWorkbenchCommandConstants.EDIT_UNDO);
            assertEquals(text, document().get());
            await(() -> labels().equals(before));
        }
        give(IWorkbenchCommandConstants.EDIT_REDO);
        assertEquals("term t (a, b) = a", document().get());
    }

    @Test
    public void drawsAndReducesDisjunctionsAndConstants() throws CoreException, CommandException {
        open("a.proof", "graph t : true | B { conclude _ }");
        addNode("Introduction", "⊤I");
        addNode("Introduction", "∨I₁");
        connect(port("TrueI", 0), port("OrI1", 0));
        connect(port("OrI1", 1), node("Conclusion"));
        assertEquals(List.of("∨I₁", "⊤ ∨ B", "⊤I"), labels());

        document().set("term t (a : A) : A = case inr a of inl x => absurd x | inr y => y");
        await(() -> labels().containsAll(List.of("∨E", "∨I₂", "⊥E")));
        run(commands().buildOperationActionFromTool(tool(OperationAction.class, "Normalise"), List.of(node("OrE"))));
        assertTrue(words(), words().startsWith("term t (a : A) : A = a"));
    }

    @Test
    public void insertsTheChosenNodeIntoAWire() throws CoreException, CommandException {
        open("a.proof", "graph t (p : A & A) : A & A { conclude p }");
        runChoosing(
                commands()
                        .buildOperationActionFromTool(
                                tool(OperationAction.class, "Insert"),
                                List.of(diagram().getEdges().get(0))),
                "C");
        assertEquals(List.of("A ∧ A", "C", "p : A ∧ A"), labels());
        assertTrue(words(), words().contains("C(p)"));
    }

    @Test
    public void showsAndCreatesAxioms() throws CoreException, CommandException {
        open("a.proof", "term t (p : A) = p");
        assertFalse(commands()
                .buildCreateNodeCommandFromTool(diagram(), tool(NodeCreationDescription.class, "Axiom"))
                .canExecute());
        close();

        open("b.proof", """
                connective Nand "↑" infix 25
                axiom NandI (h : A ⊃ B ↑ B) : A ↑ B @symbol("↑I")
                axiom NandE (a : A, n : B ↑ A) : B ↑ B @symbol("↑E")
                graph t (a : A, n : B ↑ A) : B ↑ B { conclude _ }
                """);
        addNode("Axiom", "↑E");
        assertEquals("Axiom", node("NandE").getActualMapping().getName());
        connect(port("NandE", 2), node("Conclusion"));
        assertTrue(words(), words().contains("NandE(_, _) -> w1 conclude w1"));

        document().set(document().get().replaceFirst("(?s)\\{.*", "{ e: NandE(a, n) -> r  conclude r }"));
        await(() -> diagram().getEdges().size() == 3);
        assertEquals(List.of("B ↑ B", "a : A", "n : B ↑ A", "↑E"), labels());
        ValidateAction.runValidation(gmf().getDiagramEditPart(), gmf().getDiagram());
        assertEquals(List.of(), markers());
    }

    @Test
    public void followsTypingAndNeverWritesOverBrokenText() throws CoreException, CommandException {
        open("a.proof", "term t (p : A & B) = fst p");
        DNode hypothesis = node("Hypothesis");
        document().set("term renamed (p : A & B) = snd p");
        await(() -> labels().equals(List.of("B", "p : A ∧ B", "∧E₂")));
        assertSame(hypothesis, node("Hypothesis"));
        document().set("term renamed (p : A & B) = snd (");
        await(() -> !commands().buildDeleteDiagramElement(node("AndE2")).canExecute());
        int x = bounds("AndE2").getX();
        move("AndE2", 60);
        assertEquals("term renamed (p : A & B) = snd (", document().get());
        assertEquals(x, bounds("AndE2").getX());
    }

    @Test
    public void aMoveSurvivesRenamingTheFileSavingAndReopening() throws CoreException, CommandException {
        open("a.proof", "term t (p : A & B) = fst p");
        project.getFile("a.proof").move(project.getFile("b.proof").getFullPath(), true, null);
        await(() -> textEditor.getEditorInput().getName().equals("b.proof"));
        move("AndE1", 120);
        int offset = bounds("AndE1").getX() - bounds("Conclusion").getX();
        give(IWorkbenchCommandConstants.FILE_SAVE);
        assertFalse(textEditor.isDirty());
        close();
        open("b.proof");
        assertEquals(offset, bounds("AndE1").getX() - bounds("Conclusion").getX(), 1);
        assertTrue(offset > 100 && document().get().startsWith("term t (p : A & B) = fst p\n  @ {"));
        assertFalse(textEditor.isDirty());
    }

    @Test
    public void theLayersChangeWhatIsShownAndNotTheText() throws CoreException, CommandException {
        open("a.proof", "term t = (\\x. x) (\\y. y)");
        assertEquals(
                2,
                diagram().getNodes().stream()
                        .filter(node -> "Tint".equals(node.getActualMapping().getName()))
                        .count());
        toggle("Formulas");
        assertTrue(diagram().getEdges().stream().allMatch(edge -> edge.getName().isEmpty()));
        toggle("Lambda");
        assertEquals(List.of("@", "A ⊃ A", "λ", "λ"), labels());
        assertTrue(bounds("Conclusion").getY() < bounds("ImpE").getY());
        assertFalse(textEditor.isDirty());
    }

    @Test
    public void drawsInAPortGraphFile() throws CoreException, CommandException {
        open(
                "a.portgraph",
                PortGraphFile.write(Map.of(
                        "t",
                        SourceFormat.PROOF
                                .analyse("term t (a) = (\\x. x) a")
                                .declarations()
                                .get(0)
                                .drawing()
                                .orElseThrow())));
        run(commands().buildOperationActionFromTool(tool(OperationAction.class, "Apply"), List.of(node("ImpE"))));
        Declaration reduced =
                SourceFormat.PORTGRAPH.analyse(document().get()).declarations().get(0);
        assertTrue(reduced.proof().isPresent());
        assertEquals(0, reduced.drawing().orElseThrow().graph().nodeCount());
    }

    private void connect(DNode from, DNode to) {
        run(commands().buildCreateEdgeCommandFromTool(from, to, tool(EdgeCreationDescription.class, "Connect")));
    }

    private void toggle(String name) {
        Layer layer = diagram().getDescription().getAdditionalLayers().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        run(new ChangeLayerActivationCommand(domain(), diagram(), layer, new NullProgressMonitor()));
    }

    private void move(String kind, int by) {
        run(new RecordingCommand(domain()) {
            @Override
            protected void doExecute() {
                bounds(kind).setX(bounds(kind).getX() + by);
            }
        });
    }

    private Bounds bounds(String kind) {
        return (Bounds) SiriusGMFHelper.getGmfNode(node(kind)).getLayoutConstraint();
    }

    private List<IMarker> markers() throws CoreException {
        return List.of(project.getWorkspace()
                .getRoot()
                .getProject(".proofgraph-sirius")
                .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE));
    }

    /** With no positions, and each run of white space as one space. */
    private String words() {
        return document().get().replaceAll(" @ \\(-?\\d+, -?\\d+\\)", "").replaceAll("\\s+", " ");
    }
}
