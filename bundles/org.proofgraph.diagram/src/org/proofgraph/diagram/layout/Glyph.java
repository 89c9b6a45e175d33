package org.proofgraph.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.Ports;
import org.proofgraph.rewrite.graph.Kind;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;
import org.proofgraph.rewrite.graph.Row;

/** The shape of one node about its own centre, as it is in logic notation: ports that take are on top. */
record Glyph(Look look, Box box, Label label, Map<Port, Anchor> anchors) {
    static final double RADIUS = 17;

    private static final double SMALL_RADIUS = 13;
    private static final double BAR_HEIGHT = 16;
    private static final double DOOR_SPACING = 36;
    private static final double SYMBOL_WIDTH = 14;
    private static final double FORK_ANGLE = Math.toRadians(42);

    /** Where a wire meets the node, and the unit vector along which it leaves. */
    record Anchor(Point at, Point direction) {

        boolean isSideways() {
            return direction.y() == 0;
        }

        Anchor moved(Point offset) {
            return new Anchor(at.plus(offset), direction);
        }
    }

    static Glyph of(Node node, Pose pose, Figure figure) {
        Look look = lookOf(node);
        String text = figure.caption(node);
        if (look == Look.BAR) {
            return bar(node, pose, text);
        }
        boolean round = look != Look.TERMINAL && look != Look.LEMMA;
        double height = look == Look.TERMINAL ? Label.HEIGHT + 6
                : 2 * (look == Look.STRUCTURAL || look == Look.TRANSIENT ? SMALL_RADIUS : RADIUS);
        double width = round ? height : Math.max(Label.width(text) + (look == Look.LEMMA ? height : 4),
                DOOR_SPACING * (node.ports().size() - 1));
        Box box = Box.around(Point.ORIGIN, width, height);
        Map<Port, Anchor> anchors = new HashMap<>();
        List<Port> giving = new ArrayList<>(figure.orientation().giving(node));
        if (node.kind() == Kinds.IMP_I) {
            Point side = new Point(pose.mirrored() ? 1 : -1, 0);
            anchors.put(node.port(Ports.BOUND), new Anchor(side.times(RADIUS), side));
            anchors.put(node.port(Ports.LINK), new Anchor(side.times(-RADIUS), side.times(-1)));
            giving.removeAll(anchors.keySet());
        } else if (pose.mirrored()) {
            Collections.reverse(giving);
        }
        spread(figure.orientation().taking(node), -1, box, round, anchors);
        spread(giving, 1, box, round, anchors);
        return new Glyph(look, box, Label.centred(text, Point.ORIGIN), anchors);
    }

    /** @param side -1 for the top and 1 for the bottom */
    private static void spread(List<Port> ports, int side, Box box, boolean round, Map<Port, Anchor> anchors) {
        for (int i = 0; i < ports.size(); i++) {
            double offset = i - (ports.size() - 1) / 2.0;
            Point radial = new Point(Math.sin(2 * offset * FORK_ANGLE), side * Math.cos(2 * offset * FORK_ANGLE));
            anchors.put(ports.get(i), round ? new Anchor(radial.times(box.right()), radial)
                    : new Anchor(new Point(offset * DOOR_SPACING / 2, side * box.bottom()), new Point(0, side)));
        }
    }

    /** The symbol and the link are at one end, and the doors fill the rest. */
    private static Glyph bar(Node node, Pose pose, String text) {
        int side = pose.mirrored() ? -1 : 1;
        Box box = Box.around(Point.ORIGIN, Math.max(1, node.rows().size()) * DOOR_SPACING + SYMBOL_WIDTH, BAR_HEIGHT);
        Map<Port, Anchor> anchors = new HashMap<>();
        anchors.put(node.port(Ports.OWNER), new Anchor(new Point(side * box.right(), 0), new Point(side, 0)));
        for (int i = 0; i < pose.doors().size(); i++) {
            Row door = node.rows().get(pose.doors().get(i));
            double x = (i - (pose.doors().size() - 1) / 2.0) * DOOR_SPACING - side * SYMBOL_WIDTH / 2;
            anchors.put(door.port(Ports.OUTER), new Anchor(new Point(x, box.top()), Point.UP));
            anchors.put(door.port(Ports.INNER), new Anchor(new Point(x, box.bottom()), Point.DOWN));
        }
        return new Glyph(Look.BAR, box, Label.centred(text, new Point(side * (box.right() - SYMBOL_WIDTH), -1)),
                anchors);
    }

    private static Look lookOf(Node node) {
        Kind kind = node.kind();
        return switch (kind.role()) {
            case BOUNDARY -> Look.TERMINAL;
            case TRANSIENT -> Look.TRANSIENT;
            case ELIDABLE -> Look.BAR;
            case ORDINARY -> {
                if (kind == Kinds.AND_I || kind == Kinds.IMP_I) {
                    yield Look.INTRODUCTION;
                } else if (kind == Kinds.CONTRACTION || kind == Kinds.WEAKENING) {
                    yield Look.STRUCTURAL;
                }
                yield Kinds.ALL.contains(kind) ? Look.ELIMINATION : Look.LEMMA;
            }
        };
    }
}
