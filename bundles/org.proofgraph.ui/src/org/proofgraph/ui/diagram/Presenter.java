package org.proofgraph.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.Board;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.rules.Normaliser;

/** Decides what the diagram view shows. It is used on the UI thread, and does its slow work in a job. */
final class Presenter {
    static final Frame NO_EDITOR = Frame.message(new Report("No proof is open",
            "Start one, or open a .proof file and put the cursor in a declaration.",
                    Optional.of(DiagramCommand.NEW_PROOF)));

    static final Frame NO_DECLARATION = Frame.message(new Report("Nothing to draw yet",
            "Start a proof, or type a declaration such as:  term k = \\x y. x", Optional.of(DiagramCommand.NEW_PROOF)));
    private static final Frame FAILURE = Frame.message(
            new Report("The diagram could not be drawn", "The Error Log view has the details."));

    private final Worker worker;
    private final Screen screen;
    /** What was last drawn of each declaration, by name. */
    private final Map<IDocument, Map<String, Drawn>> memory = new WeakHashMap<>();
    private Style style = Style.DEFAULT;
    private Subject subject;
    private Subject shown;

    /** Where frames go. */
    interface Screen {
        /** @param continuation whether the frame is a new state of the declaration that is on show */
        void show(Frame frame, boolean continuation, boolean stale);

        void showBusy();
    }

    /** A frame, and the board that it was made from. */
    record Drawn(Board board, Frame frame) { }

    Presenter(Display display, Screen screen) {
        this.worker = new Worker(display);
        this.screen = screen;
    }

    /** What is on show, or about to be. */
    Optional<Subject> subject() {
        return Optional.ofNullable(subject);
    }

    Style style() {
        return style;
    }

    /** What was last drawn of a declaration. One that has just been renamed is taken for the one on show. */
    Optional<Drawn> recall(Subject wanted) {
        Map<String, Drawn> drawn = memory.getOrDefault(wanted.source().document(), Map.of());
        return Optional.ofNullable(drawn.get(isRenamed(wanted) ? shown.name() : wanted.name()));
    }

    void focus(Optional<CursorTracker.Focus> focus) {
        Optional<Subject> next = focus.flatMap(each -> each.declaration()
                .map(declaration -> new Subject(each.source(), each.analysis(), declaration, 0)));
        if (next.isEmpty()) {
            stop();
            shown = null;
            screen.show(focus.isPresent() ? NO_DECLARATION : NO_EDITOR, false, false);
        } else if (subject == null || !subject.isSameAs(next.get())) {
            follow(next.get());
        }
    }

    /** @param steps from the number of steps asked for so far, to the number wanted */
    void move(LongUnaryOperator steps) {
        subject().filter(Presenter::hasDrawing).ifPresent(each -> draw(
                each.after(Math.max(0, Math.min(Normaliser.DEFAULT_MAX_STEPS, steps.applyAsLong(each.steps()))))));
    }

    void restyle(Style next) {
        style = next;
        subject().filter(Presenter::hasDrawing).ifPresent(this::draw);
    }

    void stop() {
        subject = null;
        worker.cancel();
    }

    /** Shows a frame that is ready, in place of whatever was being drawn. */
    void arrive(Subject wanted, Drawn drawn) {
        worker.cancel();
        boolean continuation = shown != null && (shown.isNamedLike(wanted) || isRenamed(wanted));
        subject = wanted.after(drawn.frame().steps());
        shown = subject;
        Map<String, Drawn> frames = memory.computeIfAbsent(wanted.source().document(), document -> new HashMap<>());
        frames.keySet().retainAll(wanted.analysis().declarations().stream().map(Declaration::name)
                .collect(Collectors.toSet()));
        frames.put(wanted.name(), drawn);
        screen.show(drawn.frame(), continuation, false);
    }

    /** What to keep to in laying out a board. A drawing that has lost its positions is laid out afresh. */
    static Optional<Scene> guide(Drawn earlier, Board board) {
        return earlier.frame().scene()
                .filter(any -> earlier.board().exhibit().places().isEmpty() || !board.exhibit().places().isEmpty());
    }

    private void follow(Subject next) {
        if (!hasDrawing(next)) {
            showStale(next);
        } else if (subject != null && subject.steps() > 0 && subject.isNamedLike(next) && subject.meaning()
                .equals(next.meaning())) {
            subject = next.after(subject.steps());
        } else {
            if (shown == null || !shown.isNamedLike(next) && !isRenamed(next)) {
                style = style.collapsing(recall(next).map(drawn -> drawn.frame().stage().style().collapsed())
                        .orElse(Set.of()));
            }
            draw(next);
        }
    }

    private boolean isRenamed(Subject next) {
        return shown != null && shown.source().document() == next.source().document() && !shown.isNamedLike(next)
                && (next.name().isEmpty() || next.analysis().named(shown.name()).isEmpty());
    }

    private void showStale(Subject broken) {
        stop();
        subject = broken;
        Optional<Scene> scene = recall(broken).flatMap(drawn -> drawn.frame().scene());
        screen.show(Frame.locked(scene.orElse(Scene.EMPTY), new Report(scene.isPresent()
                ? "Stale: no edits until the text is mended" : "No diagram until the text is mended",
                broken.firstProblem())),
                shown != null && (shown.isNamedLike(broken) || isRenamed(broken)), scene.isPresent());
    }

    private void draw(Subject wanted) {
        subject = wanted;
        Optional<Drawn> earlier = recall(wanted);
        Style chosen = style;
        worker.run("Reducing and drawing " + wanted.name(), monitor -> {
            Board board = earlier.map(drawn -> drawn.board().followedBy(wanted.analysis(), wanted.declaration()))
                    .orElseGet(() -> Board.of(wanted.analysis(), wanted.declaration()));
            // A jump of many steps leaves too little of the old picture to keep to, and a return to the start is tidy.
            Optional<Scene> guide = earlier.filter(drawn -> Math.abs(drawn.frame().steps() - wanted.steps()) <= 1
                    && (wanted.steps() > 0 || drawn.frame().steps() == 0))
                    .filter(drawn -> drawn.frame().stage().style().equals(chosen) || !board.exhibit().places()
                    .isEmpty())
                    .flatMap(drawn -> guide(drawn, board));
            try {
                Drawn drawn = new Drawn(board, new Frames(board, chosen, guide).after(wanted.steps(), monitor));
                return () -> arrive(subject, drawn);
            } catch (OperationCanceledException e) {
                return () -> draw(subject.after(earlier.map(drawn -> drawn.frame().steps()).orElse(0L)));
            }
        }, () -> screen.show(FAILURE, false, false));
        if (wanted.steps() == Normaliser.DEFAULT_MAX_STEPS) {
            screen.showBusy();
        }
    }

    private static boolean hasDrawing(Subject subject) {
        return subject.declaration().drawing().isPresent();
    }
}
