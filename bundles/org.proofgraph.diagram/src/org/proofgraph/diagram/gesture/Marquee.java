package org.proofgraph.diagram.gesture;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.diagram.scene.Surface.Pen;

/** Selects the nodes in a rectangle. */
final class Marquee implements Gesture {
    private static final double OPACITY = 0.1;

    private final InteractionContext context;
    private final Point corner;
    private final Selection before;
    private Box box;

    /** Starts a rectangle. Nodes that are already selected stay selected. */
    Marquee(InteractionContext context, Point corner) {
        this.context = context;
        this.corner = corner;
        this.before = context.selection();
        this.box = Box.between(corner, corner);
    }

    @Override
    public void moveTo(Point point) {
        box = Box.between(corner, point);
        context.setSelection(new Selection(
                Stream.concat(
                                before.nodes().stream(),
                                context.scene().nodes().stream()
                                        .filter(node -> box.contains(node.box().centre()))
                                        .map(NodeShape::id))
                        .collect(Collectors.toSet()),
                before.wires(),
                Optional.empty()));
    }

    @Override
    public void finish() {
        context.select(context.selection());
    }

    @Override
    public void paint(Surface surface) {
        surface.fill(box, 0, Ink.SELECTION, OPACITY);
        surface.outline(box, 0, new Pen(Ink.SELECTION, 1, true));
    }
}
