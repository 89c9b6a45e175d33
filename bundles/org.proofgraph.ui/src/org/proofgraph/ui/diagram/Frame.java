package org.proofgraph.ui.diagram;

import java.util.Optional;
import java.util.function.Supplier;

import org.proofgraph.diagram.gesture.Stage;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.tree.ReadBack;

/**
 * What the diagram view shows of a declaration after some steps.
 *
 * @param steps how many were taken, which is fewer than asked for if the run ended; unfolding lemmas counts as one
 * @param readBack is slow, and is asked for only while it is on show
 */
public record Frame(Stage stage, Report report, long steps, boolean canStep, Supplier<ReadBack> readBack) {

    static Frame message(Report report) {
        return locked(Scene.EMPTY, report);
    }

    /** A scene that is not of the present text. */
    static Frame locked(Scene scene, Report report) {
        return new Frame(Stage.locked(scene, Marks.NONE, Style.DEFAULT, report.detail()), report, 0, false,
                () -> ReadBack.none(report.detail()));
    }

    /** Empty if there is none to show; then the report says why. */
    public Optional<Scene> scene() {
        return Optional.of(stage.scene()).filter(scene -> !scene.nodes().isEmpty());
    }
}
