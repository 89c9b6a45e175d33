package org.proofgraph.sirius.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.proofgraph.sirius.semantic.DiagramSnapshot;
import org.proofgraph.ui.diagram.DiagramView;

/** A text editor and the Sirius editor beside it, which closes with it. */
final class EditorPair implements IPartListener2, IWorkbenchListener {
    private static final List<EditorPair> OPEN = new ArrayList<>();
    private static final float DIAGRAM_SHARE = 0.55f;

    private final IEditorPart textEditor;
    private final IWorkbenchPage page;
    private final SiriusDiagram diagram;
    private final TextSynchronizer synchronizer;
    private final TextActions actions;

    private EditorPair(IEditorPart textEditor, DiagramSnapshot snapshot) throws CoreException {
        this.textEditor = textEditor;
        this.page = textEditor.getSite().getPage();
        this.diagram = new SiriusDiagram(snapshot);
        this.synchronizer = new TextSynchronizer(textEditor, diagram);
        this.actions = new TextActions(diagram.editor().getEditorSite(), textEditor);
    }

    /** Brings the diagram of the declaration to the front, if it has one already. */
    static IEditorPart open(IEditorPart textEditor, DiagramSnapshot snapshot) throws CoreException {
        String name = snapshot.model().declaration().name();
        Optional<EditorPair> existing = OPEN.stream()
                .filter(each -> each.textEditor == textEditor
                        && each.synchronizer.model().declaration().name().equals(name))
                .findFirst();
        EditorPair pair = existing.isPresent() ? existing.get() : new EditorPair(textEditor, snapshot);
        if (existing.isEmpty()) {
            pair.moveBeside();
            OPEN.add(pair);
            pair.page.addPartListener(pair);
            PlatformUI.getWorkbench().addWorkbenchListener(pair);
        }
        pair.page.activate(textEditor);
        pair.page.activate(pair.diagram.editor());
        return pair.diagram.editor();
    }

    @Override
    public void partActivated(IWorkbenchPartReference reference) {
        if (reference.getPart(false) == diagram.editor()) {
            actions.install();
        }
    }

    @Override
    public void partDeactivated(IWorkbenchPartReference reference) {
        if (reference.getPart(false) == diagram.editor()) {
            actions.uninstall();
        }
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        IWorkbenchPart part = reference.getPart(false);
        if (part == textEditor || part == diagram.editor()) {
            stop();
            // The workbench is in the middle of closing an editor, and perhaps of closing them all.
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::close);
        }
    }

    /** Closes the diagram, so that the workbench does not try to restore it without its text. */
    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        stop();
        close();
        return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        // All was closed before.
    }

    private void stop() {
        synchronizer.stop();
        actions.uninstall();
        page.removePartListener(this);
        PlatformUI.getWorkbench().removeWorkbenchListener(this);
    }

    private void close() {
        OPEN.remove(this);
        page.closeEditor(diagram.editor(), false);
        diagram.close(OPEN.isEmpty());
    }

    /** Moves the Sirius editor to where the Diagram view is, or else to the right of the text. */
    private void moveBeside() {
        MPart part = part(diagram.editor());
        // The workbench also saves its layout from time to time, and would restore the diagram after a crash.
        part.getPersistedState().put(org.eclipse.e4.ui.workbench.IWorkbench.PERSIST_STATE, Boolean.FALSE.toString());
        EModelService models = page.getWorkbenchWindow().getService(EModelService.class);
        Optional<MUIElement> canvas = Optional.ofNullable(page.findView(DiagramView.ID))
                .map(view -> part(view).getCurSharedRef());
        if (canvas.isPresent()) {
            models.move(part, canvas.get().getParent());
        } else if ((MUIElement) part(textEditor).getParent() instanceof MPartStack textStack) {
            MPartStack beside = models.createModelElement(MPartStack.class);
            beside.getChildren().add(part);
            models.insert(beside, textStack, EModelService.RIGHT_OF, DIAGRAM_SHARE);
        }
    }

    private static MPart part(IWorkbenchPart part) {
        return part.getSite().getService(MPart.class);
    }
}
