package org.proofgraph.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.LongUnaryOperator;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.rules.Normaliser;

/** Decides what the diagram view shows. It is used on the UI thread, and reduces and lays out in a job. */
final class Presenter {
    static final Frame NO_EDITOR = Frame.message("No proof is open",
            "Open a .proof file, and put the cursor in a declaration to see its graph.");

    private static final Frame NO_DECLARATION = Frame.message("Nothing to draw yet",
            "Type a declaration, such as:  term k = \\x y. x");

    private final Display display;
    private final Screen screen;
    /** The last frame that was drawn for each declaration, by name. */
    private final Map<IDocument, Map<String, Frame>> lastGood = new WeakHashMap<>();
    private Declaration focused;
    private Subject subject;
    private Subject drawn;
    private Job job;

    /** Where frames go. */
    interface Screen {
        /** @param continuation whether the frame is a new state of the declaration that is on show */
        void show(Frame frame, boolean continuation, boolean stale);

        void showBusy();
    }

    Presenter(Display display, Screen screen) {
        this.display = display;
        this.screen = screen;
    }

    void focus(Optional<CursorTracker.Focus> focus) {
        Declaration declaration = focus.flatMap(CursorTracker.Focus::declaration).orElse(null);
        if (declaration == null) {
            stop();
            drawn = null;
            screen.show(focus.isPresent() ? NO_DECLARATION : NO_EDITOR, false, false);
        } else if (declaration != focused) {
            Subject next = Subject.of(focus.get(), declaration);
            if (declaration.drawing().isEmpty()) {
                showStale(next, focus.get().analysis());
            } else if (subject == null || !subject.isNamedLike(next) || !subject.meaning().equals(next.meaning())) {
                draw(next);
            }
        }
        focused = declaration;
    }

    /** @param steps from the number of steps asked for so far, to the number wanted */
    void move(LongUnaryOperator steps) {
        if (subject != null) {
            draw(subject.after(Math.max(0,
                    Math.min(Normaliser.DEFAULT_MAX_STEPS, steps.applyAsLong(subject.steps())))));
        }
    }

    void stop() {
        subject = null;
        if (job != null) {
            job.cancel();
        }
    }

    /** If the name is broken too, what was on show is the best guess at what is being edited. */
    private void showStale(Subject broken, Analysis analysis) {
        stop();
        Map<String, Frame> frames = lastGood.getOrDefault(broken.document(), Map.of());
        String name = broken.declaration().name();
        if (!frames.containsKey(name) && drawn != null && drawn.document() == broken.document()) {
            String shown = drawn.declaration().name();
            name = analysis.named(shown).isEmpty() || name.isEmpty() ? shown : name;
        }
        Problem problem = broken.declaration().problems().get(0);
        String detail = "Line " + new Lines(analysis.text()).line(problem.span().start()) + ": " + problem.message();
        Optional<Scene> scene = Optional.ofNullable(frames.get(name)).flatMap(Frame::scene);
        screen.show(new Frame(scene, Marks.NONE, scene.isPresent() ? "Stale: the last good diagram of " + name
                : "No diagram until the text is mended", detail, 0, false),
                drawn != null && drawn.declaration().name().equals(name), scene.isPresent());
    }

    private void draw(Subject wanted) {
        stop();
        subject = wanted;
        // A jump of many steps leaves too little of the old picture to keep to, and a return to the start is tidy.
        Optional<Scene> earlier = Optional.ofNullable(drawn)
                .filter(shown -> shown.isNamedLike(wanted) && Math.abs(shown.steps() - wanted.steps()) <= 1)
                .filter(shown -> wanted.steps() > 0 || shown.steps() == 0)
                .flatMap(shown -> lastGood.get(shown.document()).get(shown.declaration().name()).scene());
        job = Job.create("Reducing and drawing " + wanted.declaration().name(), monitor -> {
            Frame frame;
            try {
                frame = Frame.of(wanted.declaration(), wanted.steps(), earlier, monitor);
            } catch (OperationCanceledException e) {
                deliver(wanted, () -> draw(wanted.after(drawn != null && drawn.isNamedLike(wanted) ? drawn.steps()
                        : 0)));
                return Status.CANCEL_STATUS;
            } catch (RuntimeException e) {
                ILog.of(Presenter.class).error("Could not draw " + wanted.declaration().name(), e);
                frame = Frame.message("The diagram could not be drawn", "The Error Log view has the details.");
            }
            Frame result = frame;
            deliver(wanted, () -> arrive(wanted, result));
            return Status.OK_STATUS;
        });
        job.schedule();
        if (wanted.steps() == Normaliser.DEFAULT_MAX_STEPS) {
            screen.showBusy();
        }
    }

    /** A result for anything but the latest request is dropped. */
    private void deliver(Subject wanted, Runnable action) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (subject == wanted) {
                    action.run();
                }
            });
        }
    }

    private void arrive(Subject wanted, Frame frame) {
        boolean continuation = drawn != null && drawn.isNamedLike(wanted);
        subject = wanted.after(frame.steps());
        drawn = subject;
        lastGood.computeIfAbsent(wanted.document(), document -> new HashMap<>())
                .put(wanted.declaration().name(), frame);
        screen.show(frame, continuation, false);
    }
}
