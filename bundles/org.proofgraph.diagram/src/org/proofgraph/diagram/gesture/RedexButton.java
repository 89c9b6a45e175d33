package org.proofgraph.diagram.gesture;

import java.util.Set;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.diagram.scene.Surface.Pen;
import org.proofgraph.rewrite.rule.Redex;

/**
 * The button that marks a redex.
 *
 * @param shapes the nodes of the redex
 */
public record RedexButton(Redex redex, Set<Long> shapes, Point at) {

    public static final double SIZE = 17;
    private static final double HALO = 6;
    private static final double HALO_OPACITY = 0.4;
    private static final double ARROW = 3.4;

    public RedexButton {
        shapes = Set.copyOf(shapes);
    }

    public Box box() {
        return Box.around(at, SIZE, SIZE);
    }

    void paint(Surface surface) {
        surface.fill(box(), SIZE / 2, Ink.REDEX, 1);
        Point tip = at.plus(new Point(ARROW * 0.75, 0));
        for (double side : new double[] {-1, 1}) {
            surface.stroke(
                    Curve.line(tip.plus(new Point(-ARROW * 1.2, side * ARROW * 1.2)), tip),
                    new Pen(Ink.PAPER, 2, false));
        }
    }

    /** Highlights the nodes of the redex. It is painted under the scene while the pointer is on the button. */
    void paintHalo(Scene scene, Surface surface) {
        Stream.concat(
                        Stream.of(box().grown(-HALO / 2)),
                        scene.nodes().stream()
                                .filter(node -> shapes.contains(node.id()))
                                .map(NodeShape::box))
                .forEach(box -> surface.fill(box.grown(HALO), box.height() / 2 + HALO, Ink.REDEX, HALO_OPACITY));
    }
}
