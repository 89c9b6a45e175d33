package org.proofgraph.diagram.gesture;

import org.proofgraph.diagram.scene.Point;

/** Drags the whole diagram. */
record Pan(Desk desk, Point grabbed) implements Gesture {

    @Override
    public void moveTo(Point point) {
        desk.moveView(desk.viewport()
                .panned(point.minus(grabbed).times(desk.viewport().scale())));
    }

    @Override
    public void finish() {
        // The view has moved already.
    }
}
