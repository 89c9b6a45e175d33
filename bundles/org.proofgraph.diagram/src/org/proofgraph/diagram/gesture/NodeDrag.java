package org.proofgraph.diagram.gesture;

import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Surface;

/** Moves the selected nodes. One with no wires can be dropped on a wire. */
final class NodeDrag implements Gesture {
    /** A wire that is this close to vertical snaps to vertical. */
    static final double SNAP = 7;

    private final InteractionContext context;
    private final NodeShape grabbed;
    private final Point start;
    private final Set<Long> nodes;
    private Point shift = Point.ORIGIN;
    private Optional<WireShape> wire = Optional.empty();

    NodeDrag(InteractionContext context, NodeShape grabbed, Point start) throws RefusedException {
        context.viewState().editable();
        this.context = context;
        this.grabbed = grabbed;
        this.start = start;
        this.nodes = context.viewState().withHidden(context.selection().nodes());
    }

    @Override
    public void moveTo(Point point) {
        Point free = point.minus(start);
        shift = new Point(
                uprightShifts()
                        .filter(x -> Math.abs(x - free.x()) < SNAP)
                        .findFirst()
                        .orElse(free.x()),
                free.y());
        boolean loose = nodes.size() == 1
                && grabbed.ports().size() > 1
                && grabbed.ports().stream().allMatch(port -> port.traits().open());
        wire = loose ? NodeDrop.wireUnder(grabbed.box().centre().plus(shift), context.scene()) : Optional.empty();
    }

    @Override
    public void finish() throws RefusedException {
        Scene scene = context.scene();
        context.perform(
                wire.isPresent()
                        ? new Edit.SpliceNode(
                                grabbed.id(),
                                wire.get().id(),
                                scene.position(grabbed.box().centre().plus(shift)))
                        : new Edit.Move(nodes, scene.position(shift)),
                nodes,
                shift);
    }

    @Override
    public Scene preview(Scene scene) {
        Scene moved = context.displaced(nodes, shift);
        return nodes.size() == scene.nodes().size() ? moved : moved.withoutScopes();
    }

    @Override
    public void paint(Surface surface) {
        wire.ifPresent(target -> Overlay.glow(target.curve(), Ink.REDEX, surface));
    }

    private DoubleStream uprightShifts() {
        return grabbed.ports().stream()
                .filter(port -> port.direction().x() == 0)
                .flatMapToDouble(port -> context
                        .scene()
                        .wireAt(port.id())
                        .map(each -> each.id().opposite(port.id()))
                        .filter(far -> !nodes.contains(far.node()))
                        .flatMap(context.scene()::port)
                        .stream()
                        .mapToDouble(far -> far.at().x() - port.at().x()));
    }
}
