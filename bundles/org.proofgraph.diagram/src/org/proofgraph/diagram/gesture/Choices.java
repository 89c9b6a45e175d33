package org.proofgraph.diagram.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.Fit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.Sketch;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.graph.Kind;
import org.proofgraph.logic.graph.PortId;

/** Makes the menus of edits: for a wire dropped on a free spot, and for all that the keyboard does. */
final class Choices {
    private static final double BEYOND = 78;
    private static final double ASIDE = 52;
    private static final double ROOM = 26;
    private static final String TOP = "";

    private final Desk desk;
    private final Notation notation;

    Choices(Desk desk) {
        this.desk = desk;
        this.notation = desk.stage().notation();
    }

    static Edit replacing(Optional<Wire> wire, Edit.OfWiring edit) {
        return wire.<Edit>map(old -> new Edit.Rewire(old, edit)).orElse(edit);
    }

    /** A free place for a node that is to be wired to a port. */
    static Point spotBeyond(PortShape port, Scene scene) {
        double side = Math.signum(port.direction().x());
        double down = port.traits().gives() == scene.rootOnTop() ? -1 : 1;
        return freeSpot(
                port.at()
                        .plus(
                                port.direction().y() == 0
                                        ? new Point(side * BEYOND, -down * 2 * BEYOND)
                                        : new Point(side * ASIDE, down * BEYOND)),
                side < 0 ? -1 : 1,
                scene);
    }

    /** The first place, going one way from a point, where a node would touch no other. */
    static Point freeSpot(Point wanted, int side, Scene scene) {
        return Stream.iterate(wanted, spot -> spot.plus(new Point(side * ROOM, 0)))
                .filter(spot -> scene.nodes().stream()
                        .noneMatch(node -> node.box().grown(ROOM).contains(spot)))
                .findFirst()
                .orElseThrow();
    }

    List<Choice> atLooseEnd(PortShape from, Optional<Wire> replaced, Fit fit, Point at) throws RefusedException {
        List<Choice> choices = new ArrayList<>();
        for (Fit.Attachment attachment : fit.attachments(from.id())) {
            choices.add(new Choice(
                    TOP,
                    notation.symbol(attachment.kind()) + "    " + Legend.use(attachment),
                    replacing(
                            replaced,
                            new Edit.Attach(
                                    attachment.kind(),
                                    attachment.index(),
                                    from.id(),
                                    desk.scene().position(at)))));
        }
        replaced.ifPresent(
                wire -> choices.add(new Choice(TOP, "Delete the wire", new Edit.Delete(Selection.of(wire)))));
        return choices;
    }

    /** All that a drag from a port could do. An input gives up its wire, and an output gets another. */
    List<Choice> atPort(PortShape from) throws RefusedException {
        Scene scene = desk.scene();
        Sketch sketch = desk.stage().sketch();
        Optional<Wire> replaced = scene.wireAt(from.id()).map(WireShape::id).filter(any -> desk.movesWireAt(from));
        Fit fit = replaced.isPresent() ? Fit.without(replaced.get(), sketch) : new Fit(sketch);
        Set<PortId> partners = fit.partners(from.id());
        List<Choice> choices = new ArrayList<>();
        for (NodeShape node : scene.nodes()) {
            for (PortShape port : node.ports()) {
                if (couldJoin(from, port)
                        && replaced.filter(wire -> wire.touches(port.id())).isEmpty()) {
                    choices.add(new Choice(
                            partners.contains(port.id()) ? TOP : "Wire to a port that does not fit",
                            "Wire to " + Legend.describe(port, desk.stage()),
                            replacing(replaced, new Edit.Connect(from.id(), port.id())),
                            Optional.of(port.id())));
                }
            }
            boolean linkable = node.look() == Look.INTRODUCTION
                    && from.traits().principal()
                    && !from.traits().gives()
                    && scene.node(from.id().node()).orElseThrow().look() == Look.BAR;
            if (node.look() == Look.BAR && node.id() != from.id().node() || linkable) {
                choices.add(new Choice(
                        linkable ? "Link to" : "Wire to a new door of",
                        Legend.describe(node, desk.stage()),
                        replacing(replaced, new Edit.ConnectToNode(from.id(), node.id())),
                        node.ports().stream().findFirst().map(PortShape::id)));
            }
        }
        choices.addAll(atLooseEnd(from, replaced, fit, spotBeyond(from, scene)));
        scene.wireAt(from.id()).ifPresent(wire -> choices.addAll(inWire(wire, "Insert into the wire")));
        return choices;
    }

    List<Choice> inWire(WireShape wire, String group) {
        return desk.stage().kinds().stream()
                .filter(kind -> kind.ports().size() > 1)
                .map(kind -> new Choice(
                        group,
                        entry(kind),
                        new Edit.Splice(
                                kind,
                                wire.id(),
                                desk.scene().position(wire.curve().along(0.5)))))
                .toList();
    }

    List<Choice> anyNode(Point at) {
        return desk.stage().kinds().stream()
                .map(kind -> new Choice(
                        TOP, entry(kind), new Edit.Add(kind, desk.scene().position(at))))
                .toList();
    }

    private boolean couldJoin(PortShape one, PortShape other) {
        return desk.stage().isNet()
                ? !one.equals(other)
                : one.traits().gives() != other.traits().gives();
    }

    private String entry(Kind kind) {
        return notation.symbol(kind) + "    " + Legend.name(kind);
    }
}
