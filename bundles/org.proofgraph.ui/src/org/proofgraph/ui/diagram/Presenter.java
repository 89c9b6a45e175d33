package org.proofgraph.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.reduction.Calculus;

/** Decides what the diagram view shows. It is used on the UI thread, and does its slow work in a job. */
final class Presenter {

    static final Frame NO_EDITOR = Frame.message(new Report(
            "No proof is open",
            "Start a proof, or open a .proof file and put the cursor in a declaration.",
            Optional.of(DiagramCommand.NEW_PROOF)));
    static final Frame NO_DECLARATION = Frame.message(new Report(
            "Nothing to draw yet",
            "Start a proof, or type a declaration such as:  term k = \\x y. x",
            Optional.of(DiagramCommand.NEW_PROOF)));
    private static final Frame FAILURE =
            Frame.message(new Report("The diagram could not be drawn", "The Error Log view has the details."));

    private final Display display;
    private final Worker worker;
    private final Screen screen;
    /** What was last drawn of each declaration, by name. */
    private final Map<IDocument, Map<String, Drawn>> memory = new WeakHashMap<>();
    /** Those asked for since the last frame. */
    private final List<Motion> motions = new ArrayList<>();

    private Optional<Progress> progress = Optional.empty();
    private Style style = Style.DEFAULT;
    private Calculus calculus = Calculus.DEFAULT;
    private Subject subject;
    private Subject shown;

    /** Where frames go. */
    interface Screen {

        /** @param continuation whether the frame is a new state of the declaration that is on show */
        void show(Frame frame, boolean continuation, boolean stale);

        /** A run is taking long. */
        void showProgress(long steps);
    }

    Presenter(Display display, Screen screen) {
        this.display = display;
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

    Calculus calculus() {
        return calculus;
    }

    /** What was last drawn of a declaration. One that has just been renamed is taken for the one on show. */
    Optional<Drawn> recall(Subject wanted) {
        Map<String, Drawn> drawn = memory.getOrDefault(wanted.source().document(), Map.of());
        return Optional.ofNullable(drawn.get(isRenamed(wanted) ? shown.name() : wanted.name()));
    }

    void focus(Optional<CursorTracker.Focus> focus) {
        Optional<Subject> next = focus.flatMap(each -> each.declaration()
                .map(declaration ->
                        Subject.at(each.source().selection().start(), each.source(), each.analysis(), declaration)));
        if (next.isEmpty()) {
            stop();
            shown = null;
            screen.show(focus.isPresent() ? NO_DECLARATION : NO_EDITOR, false, false);
        } else if (subject == null || !subject.isSameAs(next.get())) {
            follow(next.get());
        }
    }

    /** It is ignored while another declaration is being drawn, whose tree is not the one that it is meant for. */
    void move(Motion motion) {
        if (subject != null && subject == shown && subject.drawn().isPresent()) {
            motions.add(motion);
            draw(subject);
        }
    }

    /** Ends the run that is under way, and shows where it has got to. */
    void cancel() {
        progress.ifPresent(Progress::cancel);
    }

    boolean isMoving() {
        return !motions.isEmpty();
    }

    void restyle(Style next) {
        style = next;
        subject().filter(Presenter::isShowable).ifPresent(this::draw);
    }

    void choose(Calculus next) {
        calculus = next;
        motions.add((excursion, proceed) -> excursion.cutOff());
        subject().filter(Presenter::isShowable).ifPresentOrElse(this::draw, motions::clear);
    }

    void stop() {
        subject = null;
        abandon();
    }

    /** Shows a frame that is ready, in place of whatever was being drawn. */
    void arrive(Subject wanted, Drawn drawn) {
        Map<String, Drawn> frames = memory.computeIfAbsent(wanted.source().document(), document -> new HashMap<>());
        frames.keySet()
                .retainAll(wanted.analysis().declarations().stream()
                        .map(Declaration::name)
                        .collect(Collectors.toSet()));
        frames.put(wanted.name(), drawn);
        arrive(wanted, drawn.frame());
    }

    private void arrive(Subject wanted, Frame frame) {
        boolean continuation = continues(wanted) && wanted.drawn().isPresent();
        abandon();
        subject = wanted;
        shown = wanted;
        screen.show(frame, continuation, false);
    }

    private void abandon() {
        worker.cancel();
        motions.clear();
        progress = Optional.empty();
    }

    private void follow(Subject next) {
        motions.clear();
        if (!isShowable(next)) {
            showStale(next);
            return;
        } else if (!continues(next)) {
            style = style.collapsing(recall(next)
                    .map(drawn -> drawn.frame().stage().style().collapsed())
                    .orElse(Set.of()));
        }
        draw(next);
    }

    private boolean continues(Subject next) {
        return shown != null && (shown.isNamedLike(next) || isRenamed(next));
    }

    private boolean isRenamed(Subject next) {
        return shown != null
                && shown.source().document() == next.source().document()
                && !shown.isNamedLike(next)
                && (next.name().isEmpty() || next.analysis().named(shown.name()).isEmpty());
    }

    private void showStale(Subject broken) {
        stop();
        subject = broken;
        Optional<Scene> scene = recall(broken).flatMap(drawn -> drawn.frame().scene());
        screen.show(
                Frame.locked(
                        scene.orElse(Scene.EMPTY),
                        new Report(
                                scene.isPresent()
                                        ? "Stale: no edits until the text is mended"
                                        : "No diagram until the text is mended",
                                broken.firstProblem())),
                continues(broken),
                scene.isPresent());
    }

    private void draw(Subject wanted) {
        subject = wanted;
        Optional<Drawn> earlier = recall(wanted);
        boolean staying = continues(wanted) && shown.scriptSteps() == wanted.scriptSteps();
        List<Motion> due = List.copyOf(motions);
        Frames frames = new Frames(wanted, style, calculus);
        Progress own = new Progress(display, this::report);
        progress = Optional.of(own);
        if (!due.isEmpty()) {
            own.expect();
        }
        worker.run(
                "Reducing and drawing " + wanted.name(),
                monitor -> {
                    if (wanted.drawn().isEmpty()) {
                        Frame frame = Illustrations.of(wanted, frames.style());
                        return () -> arrive(wanted, frame);
                    }
                    Drawn drawn = frames.after(earlier, staying, due, steps -> own.proceed(steps, monitor));
                    return () -> arrive(wanted, drawn);
                },
                () -> arrive(wanted, FAILURE));
    }

    private void report(Progress source, long steps) {
        if (progress.equals(Optional.of(source))) {
            screen.showProgress(steps);
        }
    }

    private static boolean isShowable(Subject subject) {
        return subject.declaration().drawing().isPresent()
                || subject.declaration().definition().isPresent();
    }
}
