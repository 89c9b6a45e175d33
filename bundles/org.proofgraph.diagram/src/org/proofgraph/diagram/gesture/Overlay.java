package org.proofgraph.diagram.gesture;

import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.diagram.scene.Surface.Pen;

/** Paints what is not part of a drawing: the selection, and the hints of a gesture. */
final class Overlay {
    private static final double RING = 4;
    private static final double LIGHT = 19;
    private static final double LIGHT_OPACITY = 0.35;
    private static final double HANDLE = 8;
    private static final double PORT_RING = 17;
    private static final Pen SELECTED = new Pen(Ink.SELECTION, 2, false);

    private Overlay() {}

    static void paint(Selection selection, Scene scene, Surface surface) {
        for (WireShape wire : scene.wires()) {
            if (selection.wires().contains(wire.id())) {
                glow(wire.curve(), Ink.SELECTION, surface);
                handle(wire.curve().start(), surface);
                handle(wire.curve().end(), surface);
            }
        }
        scene.nodes().stream()
                .filter(node -> selection.nodes().contains(node.id()))
                .forEach(node ->
                        surface.outline(node.box().grown(RING), node.box().height() / 2 + RING, SELECTED));
        selection.port().flatMap(scene::port).ifPresent(port -> ring(port.at(), surface));
    }

    static void glow(Curve curve, Ink ink, Surface surface) {
        surface.stroke(curve, new Pen(ink, 3, false));
    }

    /** Highlights a port that fits. */
    static void light(Point at, Surface surface) {
        Box box = Box.around(at, LIGHT, LIGHT);
        surface.fill(box, LIGHT / 2, Ink.REDEX, LIGHT_OPACITY);
        surface.outline(box, LIGHT / 2, new Pen(Ink.REDEX, 1.3, false));
    }

    static void ring(Point at, Surface surface) {
        surface.outline(Box.around(at, PORT_RING, PORT_RING), PORT_RING / 2, SELECTED);
    }

    /** Marks the end of a wire, which can be dragged. */
    static void handle(Point at, Surface surface) {
        surface.fill(Box.around(at, HANDLE, HANDLE), HANDLE / 2, Ink.SELECTION, 1);
    }
}
