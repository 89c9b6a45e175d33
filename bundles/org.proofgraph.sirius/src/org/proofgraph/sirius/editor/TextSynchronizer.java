package org.proofgraph.sirius.editor;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.sync.Diagnosis;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.sirius.semantic.DiagramSnapshot;
import org.proofgraph.ui.LatestTaskRunner;
import org.proofgraph.ui.diagram.SourceEditor;
import org.proofgraph.ui.editor.Analyses;
import org.proofgraph.ui.editor.DocumentChecker;

/** Keeps a Sirius diagram and the text of its declaration in step, both ways. It is used on the UI thread. */
final class TextSynchronizer {
    private final IEditorPart textEditor;
    private final SiriusDiagram diagram;
    private final Display display;
    private final LatestTaskRunner runner;
    private final Runnable onAnalysis;
    private final IOperationHistoryListener onOperation = this::operationEnded;
    /** The text that the semantic model's edits start from. */
    private String basis;
    /** Sirius runs some commands, such as the switching of a layer, off the UI thread. */
    private final AtomicBoolean writeScheduled = new AtomicBoolean();

    private boolean stopped;

    TextSynchronizer(IEditorPart textEditor, SiriusDiagram diagram) {
        this.textEditor = textEditor;
        this.diagram = diagram;
        this.display = textEditor.getSite().getShell().getDisplay();
        this.runner = new LatestTaskRunner(display);
        this.basis = model().analysis().text();
        this.onAnalysis = () -> later(this::followText);
        Analyses.addListener(onAnalysis);
        OperationHistoryFactory.getOperationHistory().addOperationHistoryListener(onOperation);
        // Sirius is about to arrange the new diagram in its own way, which is not to be taken for the user's moves.
        later(this::writeText);
    }

    /** The document is looked up each time, because renaming or moving the file gives its editor another. */
    static SourceEditor sourceOf(IEditorPart textEditor) {
        ITextViewer viewer = Adapters.adapt(textEditor, ITextViewer.class);
        return new SourceEditor(textEditor, viewer, viewer.getDocument());
    }

    DiagramModel model() {
        return diagram.semantic().snapshot().model();
    }

    void stop() {
        stopped = true;
        runner.cancel();
        Analyses.removeListener(onAnalysis);
        OperationHistoryFactory.getOperationHistory().removeOperationHistoryListener(onOperation);
    }

    /** One tool may run several commands and edits. They reach the text together, as one step to undo. */
    private void operationEnded(OperationHistoryEvent event) {
        if (event.getEventType() == OperationHistoryEvent.DONE
                && diagram.isUsers(event.getOperation())
                && writeScheduled.compareAndSet(false, true)) {
            later(this::writeText);
        }
    }

    private void writeText() {
        writeScheduled.set(false);
        diagram.takeInViews();
        Optional<String> refusal = diagram.semantic().takeRefusal();
        Analysis edited = model().analysis();
        if (!edited.text().equals(basis)) {
            runner.cancel();
            diagram.clearProblems();
            SourceEditor source = sourceOf(textEditor);
            try {
                source.apply(Change.between(basis, edited.text()), basis);
                Analyses.publish(source.document(), edited);
            } catch (RefusedException e) {
                refusal = Optional.of(e.getMessage());
                later(this::followText);
            }
            basis = edited.text();
        }
        diagram.layOut();
        report(refusal);
    }

    private void followText() {
        Optional<Analysis> latest = DocumentChecker.ifDone(sourceOf(textEditor).document());
        if (latest.isEmpty() || writeScheduled.get()) {
            return;
        }
        Optional<Declaration> declaration = successor(latest.get());
        Optional<String> lock = declaration.isEmpty()
                ? Optional.of("The declaration is no longer in the text.")
                : declaration
                        .filter(each -> each.drawing().isEmpty())
                        .map(each -> "No edits until the text is mended: "
                                + each.problems().get(0).message() + ".");
        if (lock.isPresent() || latest.get().text().equals(basis)) {
            runner.cancel();
            if (!lock.equals(diagram.semantic().lock())) {
                lockAndReport(lock);
            }
            return;
        }
        DiagramSnapshot old = diagram.semantic().snapshot();
        runner.run(
                "Updating the Sirius diagram",
                monitor -> {
                    try {
                        DiagramSnapshot next = old.followedBy(old.model().followedBy(latest.get(), declaration.get()));
                        return () -> show(next);
                    } catch (TooLargeException e) {
                        return () -> lockAndReport(Optional.of("Not drawn: " + e.getMessage() + "."));
                    }
                },
                () -> lockAndReport(
                        Optional.of("The diagram could not be updated. The Error Log view has the details.")));
    }

    /** The declaration of the same name or, if that has just been changed, the one in the same place. */
    private Optional<Declaration> successor(Analysis typed) {
        Analysis old = model().analysis();
        int index = old.declarations().indexOf(model().declaration());
        return typed.named(model().declaration().name())
                .or(() -> typed.declarations().size() == old.declarations().size()
                        ? Optional.of(typed.declarations().get(index))
                        : Optional.empty())
                .filter(each -> each.definition().isEmpty()
                        && each.drawing().filter(ProofStructure::isNet).isEmpty());
    }

    private void show(DiagramSnapshot snapshot) {
        basis = snapshot.model().analysis().text();
        diagram.clearProblems();
        diagram.show(snapshot);
        diagram.layOut();
        lockAndReport(Optional.empty());
    }

    private void lockAndReport(Optional<String> reason) {
        diagram.semantic().lock(reason);
        report(Optional.empty());
    }

    private void report(Optional<String> refusal) {
        Diagnosis diagnosis = diagram.semantic().snapshot().diagnosis();
        IStatusLineManager status =
                diagram.editor().getEditorSite().getActionBars().getStatusLineManager();
        status.setMessage(diagnosis.headline());
        status.setErrorMessage(refusal.or(diagram.semantic()::lock).orElse(null));
    }

    private void later(Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!stopped) {
                    action.run();
                }
            });
        }
    }
}
