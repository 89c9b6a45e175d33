package org.proofgraph.ui.diagram;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.diagram.sync.Outcome;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.ui.editor.Analyses;

/** Works out edits of the diagram off the UI thread, one after the other, and writes each into the text. */
final class EditQueue {
    private final Deque<Edit> edits = new ArrayDeque<>();
    private final Worker worker;
    private final Presenter presenter;
    private final Listener listener;
    private Subject subject;

    /** Hears how each edit ends. */
    interface Listener {
        /** @param changedForm whether the declaration has become a graph without being asked to */
        void made(Outcome outcome, boolean changedForm);

        void refused(String reason);
    }

    EditQueue(Display display, Presenter presenter, Listener listener) {
        this.worker = new Worker(display);
        this.presenter = presenter;
        this.listener = listener;
    }

    /** The edit is one of the declaration on show. */
    void add(Edit edit, Subject shown) {
        edits.add(edit);
        if (edits.size() == 1) {
            subject = shown;
            start();
        }
    }

    boolean isBusy() {
        return !edits.isEmpty();
    }

    void stop() {
        edits.clear();
        worker.cancel();
    }

    private void start() {
        Edit edit = edits.element();
        Drawn drawn = presenter.recall(subject).orElseThrow();
        String text = subject.source().document().get();
        Source source = subject.source();
        Style style = presenter.style();
        Calculus calculus = presenter.calculus();
        worker.run(
                "Editing " + subject.name(),
                monitor -> {
                    try {
                        Scene scene = drawn.frame().stage().scene();
                        Outcome outcome = Outcome.of(edit, drawn.board().caughtUp(text), scene.positions());
                        DiagramModel board = outcome.board();
                        Drawn next = new Frames(
                                        new Subject(source, board.analysis(), board.declaration(), 0), style, calculus)
                                .fresh(board, edit instanceof Edit.Arrange ? Optional.empty() : Optional.of(scene));
                        return () -> write(outcome, text, next);
                    } catch (RefusedException e) {
                        return () -> refuse(e.getMessage());
                    }
                },
                () -> refuse("The edit failed, and the text is as it was. The Error Log view has the details."));
    }

    private void write(Outcome outcome, String expected, Drawn next) {
        DiagramModel board = outcome.board();
        try {
            if (!outcome.change().isEmpty()) {
                subject.source().apply(outcome.change(), expected);
            }
        } catch (RefusedException e) {
            refuse(e.getMessage());
            return;
        }
        boolean changedForm = !(edits.remove() instanceof Edit.Convert)
                && !board.declaration()
                        .source()
                        .map(SourceMap::form)
                        .equals(subject.declaration().source().map(SourceMap::form));
        subject = new Subject(subject.source(), board.analysis(), board.declaration(), 0);
        presenter.arrive(subject, next);
        Analyses.publish(subject.source().document(), board.analysis());
        listener.made(outcome, changedForm);
        if (isBusy()) {
            start();
        }
    }

    /** The edits that wait were made in the belief that this one would be. */
    private void refuse(String reason) {
        edits.clear();
        listener.refused(reason);
    }
}
