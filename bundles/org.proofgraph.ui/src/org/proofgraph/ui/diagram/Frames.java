package org.proofgraph.ui.diagram;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.gesture.Stage;
import org.proofgraph.diagram.layout.Exhibit;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.Board;
import org.proofgraph.diagram.sync.Diagnosis;
import org.proofgraph.diagram.tree.ReadBack;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.rewrite.TooLargeException;
import org.proofgraph.rewrite.strategy.Run;
import org.proofgraph.rules.Normaliser;
import org.proofgraph.rules.Reduction;

/** Reduces, checks and lays out, to make the frame of a board. It is slow, so not for the UI thread. */
record Frames(Board board, Style style, Optional<Scene> earlier) {
    private static final String REDUCED = "This is a reduction, not the text. Restart to edit the drawing.";

    /** The steps are taken afresh from the start, so they are always those that {@code normalize --trace} lists. */
    Frame after(long steps, IProgressMonitor monitor) {
        Diagnosis diagnosis = Diagnosis.of(board);
        Optional<Drawing> start = board.declaration().reducible();
        if (start.isEmpty()) {
            return asWritten(diagnosis.marks(), new Report(diagnosis.headline(), diagnosis.detail(),
                    Optional.of(DiagramCommand.FINISH).filter(any -> diagnosis.needsBookkeeping())), false);
        }
        int unfolding = board.exhibit().drawing().lemmas().isEmpty() ? 0 : 1;
        if (steps < unfolding) {
            return asWritten(Marks.NONE, new Report(diagnosis.headline(), "As written. Next: unfold the lemmas."),
                    true);
        }
        long limit = steps < Normaliser.DEFAULT_MAX_STEPS ? steps - unfolding : steps;
        Reduction reduction = Normaliser.DEFAULT.limitedTo(limit).reduce(start.get(), match -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
        });
        Run run = reduction.run();
        boolean canStep = run.ending() == Run.Ending.STEP_LIMIT && steps < Normaliser.DEFAULT_MAX_STEPS;
        Exhibit exhibit = board.exhibit(reduction.result());
        Marks marks = new Marks(Set.of(), Set.of(),
                run.next().stream().flatMap(match -> match.nodes().stream()).map(exhibit::id)
                        .collect(Collectors.toSet()));
        Report report = new Report(diagnosis.headline(), progress(reduction, canStep, unfolding > 0));
        long taken = run.steps() + unfolding;
        return taken == 0 ? asWritten(marks, report, canStep)
                : drawn(exhibit, scene -> Stage.locked(scene, marks, style, REDUCED), new Frame(null, report, taken,
                canStep,
                        () -> reduction.proof().map(ReadBack::of).orElse(ReadBack.none("This step is not a proof."))));
    }

    private Frame asWritten(Marks marks, Report report, boolean canStep) {
        return drawn(board.exhibit(), scene -> Stage.of(board, scene, marks, style),
                new Frame(null, report, 0, canStep, this::readBack));
    }

    private ReadBack readBack() {
        try {
            return ReadBack.of(board.sketch(Map.of()));
        } catch (RefusedException e) {
            return board.declaration().proof().map(ReadBack::of).orElse(ReadBack.none(e.getMessage()));
        }
    }

    private Frame drawn(Exhibit exhibit, Function<Scene, Stage> stage, Frame rest) {
        try {
            return new Frame(stage.apply(SceneBuilder.build(exhibit, style, earlier)), rest.report(), rest.steps(),
                    rest.canStep(), rest.readBack());
        } catch (TooLargeException e) {
            String reason = "Not drawn: " + e.getMessage() + ".";
            return new Frame(Stage.locked(Scene.EMPTY, Marks.NONE, style, reason),
                    new Report(rest.report().headline(), rest.report().detail() + " " + reason), rest.steps(),
                    rest.canStep(), () -> ReadBack.none(reason));
        }
    }

    private static String progress(Reduction reduction, boolean canStep, boolean unfolded) {
        long steps = reduction.run().steps();
        String taken = String.format(Locale.ROOT, "%,d step%s", steps, steps == 1 ? "" : "s");
        if (canStep) {
            return (steps > 0 ? "After " + taken : unfolded ? "With the lemmas unfolded" : "As written") + ". Next: "
                    + reduction.run().next().orElseThrow().rule() + ", at the highlighted nodes.";
        }
        return switch (reduction.status()) {
            case NORMAL -> steps == 0 ? "Already in normal form." : "Normal form, after " + taken + ".";
            case LIMIT -> "Limit reached: " + reduction.reason() + ".";
            case STUCK, INVALID -> "Stuck after " + taken + ": " + reduction.reason() + ".";
        };
    }
}
