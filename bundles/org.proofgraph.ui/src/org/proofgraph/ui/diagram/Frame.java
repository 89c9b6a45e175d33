package org.proofgraph.ui.diagram;

import java.util.Optional;
import java.util.function.Supplier;
import org.proofgraph.diagram.gesture.Stage;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.reduce.Standpoint;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.tree.ReadBack;
import org.proofgraph.reduction.tree.ReductionCursor;

/**
 * What the diagram view shows of a declaration.
 *
 * @param standpoint present if its graph can be reduced
 * @param readBack is slow, and is asked for only while it is on show
 */
public record Frame(
        Stage stage, Report report, Optional<Standpoint> standpoint, boolean canStep, Supplier<ReadBack> readBack) {

    static Frame message(Report report) {
        return locked(Scene.EMPTY, report);
    }

    /** A scene that is of no graph of the present text. */
    static Frame locked(Scene scene, Report report) {
        return new Frame(
                Stage.locked(Optional.empty(), scene, Marks.NONE, Style.DEFAULT, report.detail()),
                report,
                Optional.empty(),
                false,
                () -> ReadBack.none(report.detail()));
    }

    /** Empty if there is none to show; then the report says why. */
    public Optional<Scene> scene() {
        return Optional.of(stage.scene()).filter(any -> !stage.isBlank());
    }

    public Optional<ReductionCursor> excursion() {
        return standpoint.map(Standpoint::excursion);
    }

    /** How far it is from the graph as written. Unfolding the lemmas counts as a step. */
    public long steps() {
        return excursion().map(ReductionCursor::position).orElse(0L);
    }
}
