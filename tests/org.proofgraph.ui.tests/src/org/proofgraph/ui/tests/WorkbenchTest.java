package org.proofgraph.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.proofgraph.product.ExamplesProject;
import org.proofgraph.ui.Perspective;
import org.proofgraph.ui.diagram.DiagramView;

/** The running workbench, used as a person would: by typing, moving the cursor, and giving commands. */
public class WorkbenchTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("scratch");
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener logListener = (status, plugin) -> logged.add(status);
    private DiagramView view;
    private IFile file;
    private ITextViewer viewer;

    @Before
    public void openAnEmptyFile() throws CoreException {
        await(() -> ResourcesPlugin.getWorkspace().getRoot().getProject(ExamplesProject.NAME).exists());
        Platform.addLogListener(logListener);
        project.create(null);
        project.open(null);
        file = project.getFile("test.proof");
        file.create(new byte[0], true, false, null);
        view = (DiagramView) page.findView(DiagramView.ID);
        viewer = IDE.openEditor(page, file).getAdapter(ITextViewer.class);
        await(() -> view.frame().headline().equals("Nothing to draw yet"));
    }

    @After
    public void closeIt() throws CoreException {
        page.closeAllEditors(false);
        await(() -> view.frame().headline().equals("No proof is open"));
        project.delete(true, null);
        Platform.removeLogListener(logListener);
        assertEquals(List.of(), logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
    }

    @Test
    public void startsInOurPerspectiveWithTheExamples() {
        assertEquals(Perspective.ID, page.getPerspective().getId());
        assertTrue(ResourcesPlugin.getWorkspace().getRoot().getProject(ExamplesProject.NAME)
                .getFile("translation.proof").exists());
    }

    @Test
    public void theDiagramFollowsTypingAndTheCursor() {
        type("term t (p : A & B) = fst p");
        awaitNodes("p : A ∧ B", "∧E₁", "A");
        type("\nterm u = \\x. x");
        awaitNodes("⊃I", "A ⊃ A");
        assertEquals("u proves  ⊢ A ⊃ A", view.frame().headline());
        viewer.getTextWidget().setCaretOffset(3);
        awaitNodes("p : A ∧ B", "∧E₁", "A");
        assertEquals(SWT.BOLD, viewer.getTextWidget().getStyleRangeAtOffset(0).fontStyle);
    }

    @Test
    public void aSyntaxErrorLeavesTheLastGoodDiagramMarkedStale() {
        type("term t (f) = f");
        awaitNodes("f : A", "A");
        type(" (");
        await(() -> view.isStale()
                && problems().equals(List.of("expected a term, found the end of the file [syntax]")));
        awaitNodes("f : A", "A");
        assertFalse(isEnabled("step"));
        type("?)");
        await(() -> !view.isStale()
                && problems().equals(List.of("this hole is still open; any formula will do [open-port]")));
        awaitNodes("f : A ⊃ B", "⊃E", "B");
    }

    @Test
    public void stepBackAndNormaliseReduceWithoutChangingTheText() throws CommandException {
        String text = "linear term t = (\\x y. y x) (\\x. x) (\\x. x)";
        type(text);
        awaitNodes("λ", "λ", "λ", "λ", "@", "@", "@", "A ⊃ A");
        assertFalse(isEnabled("back"));
        execute("step");
        awaitNodes("λ", "λ", "λ", "@", "@", "A ⊃ A");
        execute("normalise");
        awaitNodes("λ", "A ⊃ A");
        assertEquals("Normal form, after 3 steps.", view.frame().detail());
        assertFalse(isEnabled("step"));
        execute("back");
        awaitNodes("λ", "λ", "@", "A ⊃ A");
        assertEquals(text, viewer.getDocument().get());
    }

    @Test
    public void normalisingATermWithNoNormalFormStopsAtTheLimit() throws CommandException {
        type("untyped term omega = (\\x. x x) (\\x. x x)");
        await(() -> isEnabled("normalise"));
        execute("normalise");
        await(() -> view.frame().detail().startsWith("Limit reached"));
        assertTrue(view.frame().scene().isPresent());
    }

    /** Sends the widget the events that a keyboard would. */
    private void type(String text) {
        for (char character : text.toCharArray()) {
            Event event = new Event();
            event.character = character == '\n' ? SWT.CR : character;
            viewer.getTextWidget().notifyListeners(SWT.KeyDown, event);
        }
    }

    private void awaitNodes(String... captions) {
        await(() -> view.frame().scene().stream().flatMap(scene -> scene.nodes().stream())
                .map(node -> node.label().text()).sorted().toList().equals(Stream.of(captions).sorted().toList()));
    }

    private List<String> problems() {
        try {
            return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                    .map(marker -> marker.getAttribute(IMarker.MESSAGE, "")).toList();
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private boolean isEnabled(String command) {
        return page.getWorkbenchWindow().getService(ICommandService.class).getCommand("org.proofgraph.ui." + command)
                .isEnabled();
    }

    private void execute(String command) throws CommandException {
        page.getWorkbenchWindow().getService(IHandlerService.class)
                .executeCommand("org.proofgraph.ui." + command, null);
    }

    private void await(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (display.readAndDispatch() || !condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                fail("Gave up waiting, with " + (view == null ? "no view" : view.frame()));
            }
            LockSupport.parkNanos(100_000);
        }
    }
}
