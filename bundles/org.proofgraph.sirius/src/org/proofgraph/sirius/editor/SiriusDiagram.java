package org.proofgraph.sirius.editor;

import com.google.common.util.concurrent.Futures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ListDialog;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.graph.Position;
import org.proofgraph.model.PortGraph;
import org.proofgraph.sirius.semantic.DiagramSnapshot;
import org.proofgraph.sirius.semantic.SemanticModel;

/** An open Sirius diagram of a semantic model. Its session is saved after every change, so it never asks to be. */
final class SiriusDiagram implements SemanticModel.User {
    private static final String LAMBDA_LAYER = "Lambda";

    private final ScratchFiles files;
    private final Sirius.Session session;
    private final SemanticModel semantic;
    private final GmfLayout gmfLayout;
    private final IOperationHistoryListener arrangementVeto;
    private final IEditorPart editor;
    private Point pointer = Point.ORIGIN;
    private volatile boolean changing;

    SiriusDiagram(DiagramSnapshot snapshot) throws CoreException {
        files = ScratchFiles.create();
        session = Sirius.Session.open(files.representations());
        PortGraph graph = change(
                () -> (PortGraph) session.add(files.model()).getContents().get(0));
        semantic = change(() -> new SemanticModel(graph, snapshot, this));
        EObject representation = change(() -> session.createDiagram(graph.getName(), graph));
        gmfLayout = new GmfLayout(representation, semantic);
        // Listeners are called in order, and the editor's would arrange new views some time after we have placed them.
        arrangementVeto = event -> gmfLayout.notation().ifPresent(Sirius::forgetNewViews);
        OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(arrangementVeto);
        editor = session.openEditor(representation);
        // A filter, because the tools hear of a click before any listener that is added now.
        Control canvas = Sirius.canvas(editor);
        Listener tracker =
                event -> pointer = event.widget == canvas ? Sirius.toDiagram(editor, event.x, event.y) : pointer;
        canvas.getDisplay().addFilter(SWT.MouseDown, tracker);
        canvas.addDisposeListener(event -> event.display.removeFilter(SWT.MouseDown, tracker));
    }

    IEditorPart editor() {
        return editor;
    }

    SemanticModel semantic() {
        return semantic;
    }

    /** Whether an operation that has just ended is one that the user has done to this diagram. */
    boolean isUsers(IUndoableOperation operation) {
        return !changing && operation.hasContext(editor.getAdapter(IUndoContext.class));
    }

    /** Turns what the user has done to the views, as opposed to the model, into edits and a style. */
    void takeInViews() {
        Map<Long, Position> moved = gmfLayout.takeMoves();
        Notation notation = gmfLayout.isActive(LAMBDA_LAYER) ? Notation.LAMBDA : Notation.LOGIC;
        run(() -> {
            if (!moved.isEmpty()) {
                semantic.perform(() -> new Edit.Place(moved));
            }
            DiagramSnapshot snapshot = semantic.snapshot();
            semantic.show(
                    snapshot.style().notation().equals(Optional.of(notation))
                            ? snapshot
                            : DiagramSnapshot.of(
                                    snapshot.model(), snapshot.style().in(notation), Optional.of(snapshot.scene())));
        });
    }

    void show(DiagramSnapshot snapshot) {
        gmfLayout.forget();
        run(() -> semantic.show(snapshot));
    }

    /** Sirius makes the views as a command ends, so they can be placed only by the next. */
    void layOut() {
        run(gmfLayout::layOut);
        session.domain().getCommandStack().flush();
        session.save();
    }

    void clearProblems() {
        files.clearProblems();
    }

    void close(boolean last) {
        OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(arrangementVeto);
        session.close();
        files.delete(last);
    }

    @Override
    public Position pointer() {
        return gmfLayout.position(pointer);
    }

    @Override
    public <T> Optional<T> choose(String title, List<T> options, Function<T, String> label) {
        ListDialog dialog = new ListDialog(editor.getSite().getShell());
        dialog.setTitle(title);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(index -> label.apply(options.get((Integer) index))));
        dialog.setInput(IntStream.range(0, options.size()).boxed().toList());
        dialog.setInitialSelections(0);
        return dialog.open() == Window.OK
                ? Stream.of(dialog.getResult()).findFirst().map(index -> options.get((Integer) index))
                : Optional.empty();
    }

    private void run(Runnable action) {
        change(Executors.callable(action, true));
    }

    private <T> T change(Callable<T> action) {
        FutureTask<T> task = new FutureTask<>(action);
        changing = true;
        try {
            session.domain().getCommandStack().execute(new Irreversible(task));
            return Futures.getDone(task);
        } catch (ExecutionException e) {
            throw new IllegalStateException("Could not update the diagram", e.getCause());
        } finally {
            changing = false;
        }
    }

    /** A command that cannot be undone, because only the text keeps a history. */
    private static final class Irreversible extends AbstractCommand {
        private final Runnable action;

        Irreversible(Runnable action) {
            super("Follow the text");
            this.action = action;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public void execute() {
            action.run();
        }

        @Override
        public boolean canUndo() {
            return false;
        }

        @Override
        public void redo() {
            throw new UnsupportedOperationException("It cannot have been undone");
        }
    }
}
