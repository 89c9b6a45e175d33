package org.proofgraph.diagram.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/**
 * Which way round a node is drawn.
 *
 * @param mirrored for a ⊃I and its s: the bound hypothesis on the right and the link on the left; for C and δ: the
 *        second port on the left
 * @param doors for an s: the index of each row, from left to right
 */
record NodeOrientation(boolean mirrored, List<Integer> doors) {

    private static final double CLEAR_DIFFERENCE = 14;

    /** The orientation that avoids crossings in an automatic layout. */
    static NodeOrientation of(Node node, PortOrder portOrder) {
        if (portOrder.areOfNet()) {
            // The s of a rule stands beside its ⊃I, unless it leads into a region and so stands above it.
            return new NodeOrientation(
                    node.rows().stream()
                                    .flatMap(door -> door.port(Ports.INNER).peers().stream())
                                    .map(Port::node)
                                    .allMatch(below -> below.has(NodeRole.BOUNDARY)
                                            || below.principal().isPresent())
                            && node.kind() == Kinds.SCOPE,
                    IntStream.range(0, node.rows().size()).boxed().toList());
        } else if (node.kind() == Kinds.CONTRACTION) {
            return new NodeOrientation(
                    portOrder.of(node.port(Ports.FIRST)) > portOrder.of(node.port(Ports.SECOND)), List.of());
        }
        List<Integer> doors = IntStream.range(0, node.rows().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        row -> portOrder.of(node.rows().get(row).port(Ports.INNER))))
                .toList();
        return new NodeOrientation(
                VisibleGraph.ownerOf(node)
                        .filter(frame -> bindsOnTheRight(frame, portOrder))
                        .isPresent(),
                doors);
    }

    /** The orientation that avoids crossings among placed nodes. If their places do not decide it, {@link #of} does. */
    static NodeOrientation among(Node node, Map<Node, Point> centres, PortOrder portOrder) {
        NodeOrientation usual = of(node, portOrder);
        ToDoubleFunction<Port> end = port -> port.peers().stream()
                .filter(far -> centres.containsKey(far.node()))
                .mapToDouble(far -> centres.get(far.node()).x() + lean(far))
                .findFirst()
                .orElse(Double.NaN);
        double rightward = Double.NaN;
        if (node.kind() == Kinds.CONTRACTION) {
            rightward = end.applyAsDouble(node.port(Ports.FIRST)) - end.applyAsDouble(node.port(Ports.SECOND));
        } else if (VisibleGraph.ownerOf(node).isPresent()) {
            Node introduction = VisibleGraph.ownerOf(node).get();
            rightward = end.applyAsDouble(introduction.port(Ports.BOUND))
                    - ProofGraphs.scope(introduction).stream()
                            .flatMap(scope -> scope.rows().stream())
                            .map(door -> door.port(Ports.INNER))
                            .mapToDouble(end)
                            .average()
                            .orElse(centres.get(introduction).x());
        }
        return new NodeOrientation(
                Math.abs(rightward) > CLEAR_DIFFERENCE ? rightward > 0 : usual.mirrored,
                usual.doors.stream()
                        .sorted(Comparator.comparingDouble(
                                row -> end.applyAsDouble(node.rows().get(row).port(Ports.INNER))))
                        .toList());
    }

    /** How far to the right of its node's centre a wire arrives at a port. */
    private static double lean(Port input) {
        if (input.spec().equals(Ports.LEFT) || input.spec().equals(Ports.FUNCTION)) {
            return -Glyph.RADIUS;
        }
        return input.spec().equals(Ports.RIGHT) || input.spec().equals(Ports.ARGUMENT) ? Glyph.RADIUS : 0;
    }

    private static boolean bindsOnTheRight(Node introduction, PortOrder portOrder) {
        double bound = portOrder.of(introduction.port(Ports.BOUND));
        if (ProofGraphs.scope(introduction).isEmpty()) {
            return bound > portOrder.middleAbove(introduction) + 0.5;
        }
        return ProofGraphs.scope(introduction).stream()
                        .flatMap(scope -> scope.rows().stream())
                        .mapToDouble(door -> Math.signum(bound - portOrder.of(door.port(Ports.INNER))))
                        .sum()
                > 0;
    }
}
