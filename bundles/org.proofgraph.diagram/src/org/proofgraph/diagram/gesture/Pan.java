package org.proofgraph.diagram.gesture;

import org.proofgraph.diagram.scene.Point;

/** Drags the whole diagram. */
record Pan(InteractionContext context, Point grabbed) implements Gesture {

    @Override
    public void moveTo(Point point) {
        context.moveView(context.viewport()
                .panned(point.minus(grabbed).times(context.viewport().scale())));
    }

    @Override
    public void finish() {
        // The view has moved already.
    }
}
