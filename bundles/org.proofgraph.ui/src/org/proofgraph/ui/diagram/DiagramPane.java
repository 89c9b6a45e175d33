package org.proofgraph.ui.diagram;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.OperationHistoryActionHandler;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.gesture.Choice;
import org.proofgraph.diagram.gesture.Desk;
import org.proofgraph.diagram.gesture.Keyboard;
import org.proofgraph.diagram.gesture.Pointer;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.sync.Outcome;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.rewrite.rule.Redex;

/** Puts the parts of the diagram view together, and passes word among them. */
final class DiagramPane implements Presenter.Screen, Desk.Host, EditQueue.Listener {
    private static final IUndoContext NO_HISTORY = new UndoContext();

    private final IViewSite site;
    private final Consumer<Frame> audience;
    private final Desk desk = new Desk(this, Presenter.NO_EDITOR.stage());
    private final Pointer pointer = new Pointer(desk);
    private final SelectionLink selection = new SelectionLink(desk);
    private final DiagramCanvas canvas;
    private final ChoiceMenu choices;
    private final PreviewPopup preview;
    private final Transport transport;
    private final SteppingActions stepping;
    private final StatusLine status;
    private final Presenter presenter;
    private final EditQueue edits;
    private final Handlers handlers;
    private final List<OperationHistoryActionHandler> history;
    private final CursorTracker tracker;
    private Frame frame = Presenter.NO_EDITOR;
    private boolean frameIsStale;

    DiagramPane(Composite parent, IViewSite site, Consumer<Frame> audience) {
        this.site = site;
        this.audience = audience;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        canvas = new DiagramCanvas(parent, desk, pointer);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
        choices = new ChoiceMenu(canvas.control(), desk, pointer);
        preview = new PreviewPopup(canvas.control());
        presenter = new Presenter(parent.getDisplay(), this);
        transport = new Transport(parent, presenter, this::execute);
        stepping = new SteppingActions(presenter, transport, desk, choices, this::frame);
        status = new StatusLine(parent, this::execute);
        edits = new EditQueue(parent.getDisplay(), presenter, this);
        handlers = new Handlers(site, desk);
        history = List.of(new UndoActionHandler(site, NO_HISTORY), new RedoActionHandler(site, NO_HISTORY));
        site.getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), history.get(0));
        site.getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), history.get(1));
        site.setSelectionProvider(selection);
        MenuManager menu = new MenuManager();
        canvas.control().setMenu(menu.createContextMenu(canvas.control()));
        site.registerContextMenu(menu, selection);
        DiagramActions actions = new DiagramActions(handlers, desk, presenter, canvas, this::frame);
        actions.install();
        new ProvingActions(desk, status, canvas.control()).install(handlers);
        stepping.install(handlers, () -> canvas.window().centre());
        new CanvasInput(canvas.control(), desk, pointer, () -> preview.follow(pointer.badge(), frame))
                .install(node ->
                        node.ifPresentOrElse(id -> desk.attempt(() -> actions.toggleScopes(Set.of(id))), canvas::fit));
        status.show(frame.report());
        handlers.refresh();
        tracker = new CursorTracker(site.getPage(), this::focus);
    }

    Frame frame() {
        return frame;
    }

    Stream<Object> parts() {
        return Stream.concat(
                Stream.of(desk, canvas.control(), new Report(frame.report().headline(), status.detail())),
                Stream.concat(choices.latest().stream(), preview.shown().stream()));
    }

    Optional<Subject> subject() {
        return presenter.subject();
    }

    boolean isStale() {
        return frameIsStale;
    }

    Calculus calculus() {
        return presenter.calculus();
    }

    void move(Motion motion) {
        stepping.move(motion);
    }

    void remark(String words) {
        status.remark(words, false);
    }

    boolean isPainted() {
        return canvas.isPainted();
    }

    boolean isBusy() {
        return edits.isBusy() || presenter.isMoving();
    }

    void setFocus() {
        canvas.control().setFocus();
    }

    void dispose() {
        tracker.dispose();
        preview.close();
        edits.stop();
        presenter.stop();
        handlers.dispose();
        history.forEach(OperationHistoryActionHandler::dispose);
    }

    @Override
    public void show(Frame next, boolean continuation, boolean stale) {
        boolean stepped = continuation && next.steps() == frame.steps() + 1;
        Set<Long> redex = next.standpoint()
                .filter(any -> stepped)
                .flatMap(now -> now.excursion().current().trail().last().map(now::shapes))
                .orElse(Set.of());
        frame = next;
        frameIsStale = stale;
        preview.close();
        if (!continuation || next.stage().lock().isPresent()) {
            pointer.cancel();
        }
        if (!continuation) {
            desk.setSelection(Selection.NONE);
        }
        status.show(next.report());
        transport.show(next, stepped);
        canvas.show(next.stage(), continuation, redex, stale, transport.period());
        history.forEach(action ->
                action.setContext(source().flatMap(Source::undoContext).orElse(NO_HISTORY)));
        handlers.refresh();
        audience.accept(next);
        tracker.updateSoon();
    }

    @Override
    public void showProgress(long steps) {
        status.show(new Report(
                frame.report().headline(),
                steps == 0 ? "Working…" : String.format(Locale.ROOT, "Working: %,d steps so far…", steps),
                Optional.of(DiagramCommand.CANCEL)));
    }

    @Override
    public void rewrite(Redex redex) {
        stepping.rewrite(redex);
    }

    @Override
    public void perform(Edit edit) {
        presenter
                .subject()
                .filter(subject -> presenter.recall(subject).map(Drawn::frame).orElse(null) == frame)
                .ifPresentOrElse(
                        subject -> edits.add(edit, subject), () -> refuse("The diagram is still being drawn."));
    }

    @Override
    public void offer(List<Choice> options, Point pixel) {
        choices.show(options, pixel);
    }

    @Override
    public void refuse(String reason) {
        status.remark(reason, true);
    }

    @Override
    public void selected(Selection chosen) {
        new Keyboard(desk)
                .focus()
                .filter(any -> chosen.nodes().size() <= 1)
                .ifPresent(point -> desk.setViewport(desk.viewport().revealing(point, canvas.window())));
        source().ifPresent(selection::followDiagram);
        status.show(frame.report());
        handlers.refresh();
        canvas.control().redraw();
    }

    @Override
    public void movedView() {
        canvas.keepViewport();
    }

    @Override
    public void made(Outcome outcome, boolean changedForm) {
        source().ifPresent(text -> text.reveal(outcome.board().declaration().span()));
        desk.select(outcome.added().isEmpty() ? desk.selection() : Selection.ofNodes(outcome.added()));
        if (changedForm) {
            status.remark("The text is now a graph, because its form could not express this drawing.", false);
        }
    }

    @Override
    public void refused(String reason) {
        canvas.show(frame.stage(), true, Set.of(), false, transport.period());
        refuse(reason);
        tracker.updateSoon();
    }

    /** While edits are being made, the diagram stays on their declaration. */
    private void focus(Optional<CursorTracker.Focus> focus) {
        if (edits.isBusy()
                || focus.isEmpty() && frame == Presenter.NO_EDITOR
                || focus.isPresent() && focus.get().declaration().isEmpty() && frame == Presenter.NO_DECLARATION) {
            return;
        }
        presenter.focus(focus);
        source().ifPresent(selection::followText);
        handlers.refresh();
        canvas.control().redraw();
    }

    private Optional<Source> source() {
        return presenter.subject().map(Subject::source);
    }

    private void execute(DiagramCommand command) {
        try {
            site.getService(IHandlerService.class).executeCommand(command.id(), null);
            setFocus();
        } catch (CommandException e) {
            ILog.of(DiagramPane.class).error("Could not run " + command.id(), e);
        }
    }
}
