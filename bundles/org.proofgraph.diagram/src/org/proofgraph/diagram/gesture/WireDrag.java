package org.proofgraph.diagram.gesture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.WiringAdvisor;
import org.proofgraph.diagram.edit.WorkingCopy;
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

    private final InteractionContext context;
    private final PortShape from;
    private final Optional<Wire> replaced;
    private final WiringAdvisor advisor;
    private final List<PortShape> partners;
    private Point end;
    private Hit target = new Hit.Nothing();

    WireDrag(InteractionContext context, PortShape from, Optional<Wire> replaced) throws RefusedException {
        this.context = context;
        this.from = from;
        this.replaced = replaced;
        WorkingCopy workingCopy = context.viewState().workingCopy();
        this.advisor = replaced.isPresent()
                ? WiringAdvisor.without(replaced.get(), workingCopy)
                : new WiringAdvisor(workingCopy);
        Set<PortId> fitting = advisor.partners(from.id());
        this.partners = context.scene()
                .ports()
                .filter(port -> fitting.contains(port.id()))
                .toList();
        this.end = from.at();
    }

    /** Picks up one end of a wire. */
    static WireDrag moving(InteractionContext context, Wire wire, PortId end) throws RefusedException {
        return new WireDrag(context, context.scene().port(wire.opposite(end)).orElseThrow(), Optional.of(wire));
    }

    @Override
    public void moveTo(Point point) {
        Hit hit = context.hit(point);
        // Any port of a net fits, so its ports would always draw the wire away from a node that could add a row.
        boolean wantsRow = hit instanceof Hit.OnNode on
                && context.viewState().hasRows(on.node().id());
        target = wantsRow
                ? hit
                : partners.stream()
                        .filter(port -> port.at().distance(point)
                                <= MAGNET / context.viewport().scale())
                        .min(Comparator.comparingDouble(port -> port.at().distance(point)))
                        .<Hit>map(Hit.OnPort::new)
                        .filter(near -> !(hit instanceof Hit.OnPort direct)
                                || direct.port().traits().gives()
                                        == from.traits().gives())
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
                context.perform(EditMenus.replacing(
                        replaced, new Edit.Connect(from.id(), on.port().id())));
            }
        } else if (target instanceof Hit.OnNode on) {
            context.perform(EditMenus.replacing(
                    replaced, new Edit.ConnectToNode(from.id(), on.node().id())));
        } else {
            context.offer(new EditMenus(context).atLooseEnd(from, replaced, advisor, end), end);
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
