package org.proofgraph.diagram.gesture;

import java.util.Optional;
import java.util.function.Consumer;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.WiringAdvisor;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Painter;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.graph.Kind;

/** Carries a new node from the palette: to a free spot, into a wire, or onto an open port. */
final class NodeDrop implements Gesture {
    private static final double WIRE_REACH = 12;

    private final InteractionContext context;
    private final Kind kind;
    private final WiringAdvisor advisor;
    private Point at;
    private Edit edit;
    private Consumer<Surface> feedback = surface -> {};

    NodeDrop(InteractionContext context, Kind kind, Point start) throws RefusedException {
        this.context = context;
        this.kind = kind;
        this.advisor = new WiringAdvisor(context.viewState().workingCopy());
        this.at = start;
        this.edit = new Edit.Add(kind, context.scene().position(start));
    }

    static Optional<WireShape> wireUnder(Point centre, Scene scene) {
        return Hit.wireAt(
                centre, scene.wires().stream().filter(wire -> !wire.link()).toList(), WIRE_REACH);
    }

    @Override
    public void moveTo(Point point) {
        Scene scene = context.scene();
        at = point;
        edit = new Edit.Add(kind, scene.position(at));
        feedback = surface -> {};
        if (context.hit(point) instanceof Hit.OnPort hit && hit.port().traits().open()) {
            context.attempt(() -> aimAt(hit.port()));
        } else if (kind.ports().size() > 1) {
            wireUnder(point, scene).ifPresent(wire -> {
                edit = new Edit.Splice(kind, wire.id(), scene.position(at));
                feedback = surface -> Overlay.glow(wire.curve(), Ink.REDEX, surface);
            });
        }
    }

    @Override
    public void finish() throws RefusedException {
        context.perform(edit);
    }

    @Override
    public void paint(Surface surface) {
        feedback.accept(surface);
        Painter.paint(context.viewState().notation().emblem(kind, at), surface);
    }

    private void aimAt(PortShape port) throws RefusedException {
        for (WiringAdvisor.Attachment attachment : advisor.attachments(port.id())) {
            if (attachment.kind() == kind) {
                at = EditMenus.spotBeyond(port, context.scene());
                edit = new Edit.Attach(
                        kind, attachment.index(), port.id(), context.scene().position(at));
                feedback = surface -> Overlay.glow(Curve.line(port.at(), at), Ink.REDEX, surface);
                return;
            }
        }
    }
}
