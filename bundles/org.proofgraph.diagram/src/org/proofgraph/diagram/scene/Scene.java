package org.proofgraph.diagram.scene;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.proofgraph.logic.graph.PortId;

/** Everything there is to see of a drawing, in the order it is painted. The screen and the exports share it. */
public record Scene(List<ScopeShape> scopes, List<WireShape> wires, List<NodeShape> nodes) {
    private static final double MARGIN = 16;

    /** How a node is drawn. */
    public enum Look { INTRODUCTION, ELIMINATION, STRUCTURAL, TRANSIENT, BAR, LEMMA, TERMINAL }

    /** The tinted inside of a ⊃I. */
    public record ScopeShape(long owner, Box box) { }

    /** A wire, from the port that gives. */
    public record WireShape(PortId source, PortId target, boolean link, Curve curve, Optional<Label> label) { }

    /** @param direction the unit vector along which a wire leaves the node */
    public record PortShape(PortId id, Point at, Point direction, boolean principal, boolean open) { }

    /** A node, or a hypothesis or the conclusion. */
    public record NodeShape(long id, Look look, Box box, Label label, List<PortShape> ports) {
        public NodeShape {
            ports = List.copyOf(ports);
        }
    }

    public Scene {
        scopes = List.copyOf(scopes);
        wires = List.copyOf(wires);
        nodes = List.copyOf(nodes);
    }

    /** With a margin. */
    public Box bounds() {
        return Stream.of(scopes.stream().map(ScopeShape::box), nodes.stream().map(NodeShape::box),
                wires.stream().map(wire -> wire.curve().bounds()), labels().stream().map(Label::box))
                .flatMap(Function.identity()).reduce(Box::union).orElse(Box.around(Point.ORIGIN, 0, 0)).grown(MARGIN);
    }

    /** The formulas beside the wires. */
    public List<Label> labels() {
        return wires.stream().flatMap(wire -> wire.label().stream()).toList();
    }

    /** By node id. */
    public Map<Long, Point> centres() {
        return nodes.stream().collect(Collectors.toMap(NodeShape::id, node -> node.box().centre()));
    }
}
