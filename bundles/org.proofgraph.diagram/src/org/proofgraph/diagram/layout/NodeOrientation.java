package org.proofgraph.diagram.layout;

import com.google.common.collect.Iterables;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.TypedKind;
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
        if (portOrder.isOfNet()) {
            // The s of a rule stands beside its ⊃I, unless it leads into a region and so stands above it.
            return new NodeOrientation(
                    node.kind().hasDoors()
                            && !portOrder.hasRegions()
                            && innerSides(node)
                                    .flatMap(port -> port.peers().stream())
                                    .map(Port::node)
                                    .allMatch(below -> below.has(NodeRole.BOUNDARY)
                                            || below.principal().isPresent()),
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
            Node owner = VisibleGraph.ownerOf(node).get();
            rightward = owner.ports().stream()
                            .filter(Port::isBound)
                            .mapToDouble(end)
                            .findFirst()
                            .orElse(Double.NaN)
                    - ProofGraphs.scope(owner).stream()
                            .flatMap(NodeOrientation::innerSides)
                            .mapToDouble(end)
                            .average()
                            .orElse(centres.get(owner).x());
        }
        return new NodeOrientation(
                Math.abs(rightward) > CLEAR_DIFFERENCE ? rightward > 0 : usual.mirrored,
                usual.doors.stream()
                        .sorted(Comparator.comparingDouble(row -> end.applyAsDouble(
                                Iterables.getLast(node.rows().get(row).ports()))))
                        .toList());
    }

    /** How far to the right of its node's centre a wire arrives at a port. */
    private static double lean(Port input) {
        List<PortSpec> premises =
                input.node().kind().ports().stream().filter(PortSpec::takes).toList();
        boolean forked = input.node().kind() instanceof TypedKind
                && Kinds.isInference(input.node().kind())
                && premises.size() == 2
                && input.spec().takes();
        return forked ? (2 * premises.indexOf(input.spec()) - 1) * Glyph.RADIUS : 0;
    }

    private static Stream<Port> innerSides(Node doors) {
        return doors.ports().stream().filter(port -> port.spec().inside());
    }

    private static boolean bindsOnTheRight(Node introduction, PortOrder portOrder) {
        double bound = portOrder.of(introduction.port(Ports.BOUND));
        if (ProofGraphs.scope(introduction).isEmpty()) {
            return bound > portOrder.middleAbove(introduction) + 0.5;
        }
        return ProofGraphs.scope(introduction).stream()
                        .flatMap(NodeOrientation::innerSides)
                        .mapToDouble(inner -> Math.signum(bound - portOrder.of(inner)))
                        .sum()
                > 0;
    }
}
