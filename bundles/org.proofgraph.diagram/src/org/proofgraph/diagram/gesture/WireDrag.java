package org.proofgraph.diagram.gesture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.Fit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.Sketch;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.diagram.scene.Surface.Pen;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.logic.graph.PortId;

/** Draws a wire from a port, with the ports that fit lit up. It may replace one that had the same port. */
final class WireDrag implements Gesture {
    /** A port that fits draws the wire to itself from this far, in pixels. */
    private static final double MAGNET = 22;

    private static final double MIN_REACH = 24;
    private static final Pen PEN = new Pen(Ink.SELECTION, 1.8, false);

    private final Desk desk;
    private final PortShape from;
    private final Optional<Wire> replaced;
    private final Fit fit;
    private final List<PortShape> partners;
    private Point end;
    private Hit target = new Hit.Nothing();

    WireDrag(Desk desk, PortShape from, Optional<Wire> replaced) throws RefusedException {
        this.desk = desk;
        this.from = from;
        this.replaced = replaced;
        Sketch sketch = desk.stage().sketch();
        this.fit = replaced.isPresent() ? Fit.without(replaced.get(), sketch) : new Fit(sketch);
        Set<PortId> fitting = fit.partners(from.id());
        this.partners =
                desk.scene().ports().filter(port -> fitting.contains(port.id())).toList();
        this.end = from.at();
    }

    /** Picks up one end of a wire. */
    static WireDrag moving(Desk desk, Wire wire, PortId end) throws RefusedException {
        return new WireDrag(desk, desk.scene().port(wire.opposite(end)).orElseThrow(), Optional.of(wire));
    }

    @Override
    public void moveTo(Point point) {
        Hit hit = desk.hit(point);
        target = partners.stream()
                .filter(port ->
                        port.at().distance(point) <= MAGNET / desk.viewport().scale())
                .min(Comparator.comparingDouble(port -> port.at().distance(point)))
                .<Hit>map(Hit.OnPort::new)
                .filter(near -> !(hit instanceof Hit.OnPort direct)
                        || direct.port().traits().gives() == from.traits().gives())
                .orElse(hit);
        boolean upright =
                from.direction().x() == 0 && Math.abs(point.x() - from.at().x()) < 2 * NodeDrag.SNAP;
        end = target instanceof Hit.OnPort on
                ? on.port().at()
                : upright ? new Point(from.at().x(), point.y()) : point;
    }

    @Override
    public void finish() throws RefusedException {
        if (target instanceof Hit.OnPort on) {
            if (!on.port().id().equals(from.id())
                    && replaced.filter(wire -> wire.touches(on.port().id())).isEmpty()) {
                desk.perform(Choices.replacing(
                        replaced, new Edit.Connect(from.id(), on.port().id())));
            }
        } else if (target instanceof Hit.OnNode on) {
            desk.perform(Choices.replacing(
                    replaced, new Edit.ConnectToNode(from.id(), on.node().id())));
        } else {
            desk.offer(new Choices(desk).atLooseEnd(from, replaced, fit, end), end);
        }
    }

    @Override
    public boolean endsInMenu() {
        return !(target instanceof Hit.OnPort || target instanceof Hit.OnNode);
    }

    @Override
    public Scene preview(Scene scene) {
        return new Scene(
                scene.scopes(),
                scene.wires().stream()
                        .filter(wire -> !replaced.equals(Optional.of(wire.id())))
                        .toList(),
                scene.nodes(),
                scene.rootOnTop());
    }

    @Override
    public void paint(Surface surface) {
        partners.forEach(port -> Overlay.light(port.at(), surface));
        double reach = Math.max(MIN_REACH, from.at().distance(end) / 3);
        Point arrival =
                target instanceof Hit.OnPort on ? end.plus(on.port().direction().times(reach)) : end;
        surface.stroke(
                new Curve(List.of(from.at(), from.at().plus(from.direction().times(reach)), arrival, end)), PEN);
        Overlay.handle(end, surface);
    }
}
