package org.proofgraph.ui.diagram;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.Goal;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.gesture.Desk;
import org.proofgraph.diagram.gesture.Keyboard;
import org.proofgraph.diagram.goal.Inquiry;
import org.proofgraph.diagram.goal.KripkePicture;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.ui.goal.CountermodelDialog;

/** What the commands for goals and lemmas do. */
final class ProvingActions {

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Desk desk;
    private final StatusLine status;
    private final Control control;
    private final Worker worker;
    private Optional<Window> dialog = Optional.empty();

    ProvingActions(Desk desk, StatusLine status, Control control) {
        this.desk = desk;
        this.status = status;
        this.control = control;
        this.worker = new Worker(control.getDisplay());
        control.addListener(SWT.Dispose, event -> worker.cancel());
    }

    void install(Handlers handlers) {
        BooleanSupplier shown = () -> !desk.stage().isBlank();
        handlers.add(DiagramCommand.FILL, shown, () -> search(true));
        handlers.add(DiagramCommand.ASK, shown, () -> search(false));
        handlers.add(DiagramCommand.FOLD, shown, this::fold);
        handlers.add(
                DiagramCommand.UNFOLD,
                shown,
                () -> desk.perform(new Edit.Unfold(desk.selection().nodes())));
    }

    /** An answer about a drawing that has changed meanwhile is dropped. */
    private void search(boolean filling) throws RefusedException {
        DiagramModel board = desk.stage().editable();
        Goal goal = Goal.at(new Keyboard(desk).goal(), desk.stage().sketch());
        status.remark("Searching…", false);
        worker.run(
                "Searching for a proof",
                monitor -> {
                    Inquiry inquiry = Inquiry.of(goal, PATIENCE, monitor::isCanceled);
                    Optional<Scene> picture = inquiry.countermodel().map(KripkePicture::of);
                    return () -> desk.stage()
                            .board()
                            .filter(board::equals)
                            .ifPresent(same -> answer(inquiry, picture, filling));
                },
                () -> desk.refuse("The search failed. The Error Log view has the details."));
    }

    private void answer(Inquiry inquiry, Optional<Scene> picture, boolean filling) {
        status.remark(inquiry.words(), inquiry.filling().isEmpty());
        inquiry.filling().filter(any -> filling).ifPresent(edit -> desk.attempt(() -> desk.perform(edit)));
        dialog.ifPresent(Window::close);
        dialog = picture.map(scene -> new CountermodelDialog(
                control.getShell(), inquiry.words(), inquiry.countermodel().orElseThrow(), scene));
        dialog.ifPresent(Window::open);
    }

    private void fold() throws RefusedException {
        Scope scope = desk.stage().editable().analysis().scope();
        Set<Long> nodes = desk.selection().nodes();
        if (nodes.isEmpty()) {
            throw new RefusedException("Select the nodes to fold.");
        }
        InputDialog dialog = new InputDialog(
                control.getShell(),
                "Fold into a Lemma",
                "Name of the new lemma:",
                Stream.iterate(1, number -> number + 1)
                        .map(number -> "lemma" + number)
                        .filter(name -> scope.named(name).isEmpty())
                        .findFirst()
                        .orElseThrow(),
                name -> !Tokens.isName(name)
                        ? "A name is letters, digits, _ and ', and no keyword."
                        : scope.named(name).map(any -> "That name is taken.").orElse(null));
        if (dialog.open() == Window.OK) {
            desk.perform(new Edit.Fold(nodes, dialog.getValue()));
        }
    }
}
