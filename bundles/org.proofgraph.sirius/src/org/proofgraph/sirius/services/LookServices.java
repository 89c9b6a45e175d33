package org.proofgraph.sirius.services;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.diagram.gesture.Legend;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.ScopeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.graph.Kind;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.Port;
import org.proofgraph.model.PortGraph;
import org.proofgraph.sirius.semantic.SemanticModel;

/** What the mappings and the layers of the viewpoint ask about an element. */
public final class LookServices {

    /** The nodes that a mapping draws: those with the {@link Look} of that name. */
    public List<Node> nodesOfLook(PortGraph graph, String look) {
        return graph.getNodes().stream()
                .filter(node -> shape(node)
                        .filter(shape -> shape.look() == Look.valueOf(look))
                        .isPresent())
                .toList();
    }

    /** The ports on one side of a node: NORTH, SOUTH, WEST or EAST. */
    public List<Port> portsOn(Node node, String side) {
        return node.getPorts().stream()
                .filter(port ->
                        shape(port).map(LookServices::side).filter(side::equals).isPresent())
                .toList();
    }

    /** The ⊃I nodes that have a tint. */
    public List<Node> scopeOwners(PortGraph graph) {
        return graph.getNodes().stream()
                .filter(node -> scopeOf(node).isPresent())
                .toList();
    }

    /** How many other scopes are around that of a ⊃I. */
    public int scopeDepth(Node owner) {
        return scopeOf(owner)
                .map(own -> (int) SemanticModel.of(owner).orElseThrow().snapshot().scene().scopes().stream()
                        .takeWhile(other -> other != own)
                        .filter(other -> other.box().contains(own.box().centre()))
                        .count())
                .orElse(0);
    }

    /** Its symbol or, for a hypothesis or the conclusion, its formula. */
    public String caption(Node node) {
        return kindOf(node)
                .map(Kind::symbol)
                .or(() -> shape(node).map(shape -> shape.label().text()))
                .orElse("");
    }

    public String lambdaCaption(Node node) {
        return kindOf(node).map(Notation.LAMBDA::symbol).orElseGet(() -> caption(node));
    }

    public String explanation(Node node) {
        return kindOf(node).map(Legend::rule).orElseGet(() -> caption(node));
    }

    /** The label of a wire. It is empty where a hypothesis or the conclusion shows the formula already. */
    public String formula(Edge wire) {
        boolean shown = Stream.of(wire.getSource(), wire.getTarget())
                .filter(Objects::nonNull)
                .anyMatch(end -> end.eContainer() instanceof Node node
                        && shape(node)
                                .filter(each -> each.look() == Look.TERMINAL)
                                .isPresent());
        return shown
                ? ""
                : shape(wire.getSource()).map(port -> port.traits().formula()).orElse("");
    }

    /** What an open port needs or offers. */
    public String need(Port port) {
        return shape(port).flatMap(PortShape::need).map(Label::text).orElse("");
    }

    public boolean isOpen(Port port) {
        return shape(port).filter(shape -> shape.traits().open()).isPresent();
    }

    public boolean isLink(Edge wire) {
        return SemanticModel.of(wire)
                .flatMap(semantic -> semantic.shapeOf(wire))
                .filter(WireShape::link)
                .isPresent();
    }

    public boolean isInRedex(Node node) {
        return shape(node)
                .filter(shape ->
                        SemanticModel.of(node).orElseThrow().snapshot().rules().containsKey(shape.id()))
                .isPresent();
    }

    /** Empty for a hypothesis and the conclusion. */
    private static Optional<Kind> kindOf(Node node) {
        return shape(node)
                .filter(shape -> shape.look() != Look.TERMINAL)
                .flatMap(shape ->
                        SemanticModel.of(node).orElseThrow().snapshot().model().node(shape.id()))
                .map(own -> own.kind());
    }

    private static Optional<ScopeShape> scopeOf(Node owner) {
        return shape(owner)
                .flatMap(shape -> SemanticModel.of(owner).orElseThrow().snapshot().scene().scopes().stream()
                        .filter(scope -> scope.owner() == shape.id())
                        .findFirst());
    }

    private static Optional<NodeShape> shape(Node node) {
        return SemanticModel.of(node).flatMap(semantic -> semantic.shapeOf(node));
    }

    private static Optional<PortShape> shape(Port port) {
        return SemanticModel.of(port).flatMap(semantic -> semantic.shapeOf(port));
    }

    private static String side(PortShape port) {
        Point direction = port.direction();
        if (direction.y() == 0) {
            return direction.x() < 0 ? "WEST" : "EAST";
        }
        return direction.y() < 0 ? "NORTH" : "SOUTH";
    }
}
