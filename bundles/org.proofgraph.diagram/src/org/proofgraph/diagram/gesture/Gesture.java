package org.proofgraph.diagram.gesture;

import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Surface;

/** A drag that is under way. Its points are those of the scene. */
interface Gesture {

    void moveTo(Point point);

    void finish() throws RefusedException;

    /** Whether finishing it now would ask the user to choose. */
    default boolean endsInMenu() {
        return false;
    }

    /** The scene to paint during the drag. */
    default Scene preview(Scene scene) {
        return scene;
    }

    /** Paints the hints of the drag over the scene. */
    default void paint(Surface surface) {}
}
