package org.proofgraph.diagram.layout;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.proofgraph.logic.graph.Anatomy;
import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.Ports;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;

/**
 * Which way round a node is drawn.
 *
 * @param mirrored for a ⊃I and its s: the bound hypothesis on the right and the link on the left; for C and δ: the
 *        second port on the left
 * @param doors for an s: the index of each row, from left to right
 */
record Pose(boolean mirrored, List<Integer> doors) {
    static final Pose PLAIN = new Pose(false, List.of());

    /**
     * Poses that avoid crossings.
     *
     * @param rank how far to the right the wire from a port ends up
     */
    static Pose of(Node node, ToDoubleFunction<Port> rank) {
        if (node.kind() == Kinds.CONTRACTION) {
            return new Pose(rank.applyAsDouble(node.port(Ports.FIRST)) > rank.applyAsDouble(node.port(Ports.SECOND)),
                    List.of());
        }
        List<Integer> doors = IntStream.range(0, node.rows().size()).boxed().sorted(
                Comparator.comparingDouble(row -> rank.applyAsDouble(node.rows().get(row).port(Ports.INNER)))).toList();
        return new Pose(Figure.frameOf(node).filter(frame -> bindsOnTheRight(frame, rank)).isPresent(), doors);
    }

    private static boolean bindsOnTheRight(Node introduction, ToDoubleFunction<Port> rank) {
        double bound = rank.applyAsDouble(introduction.port(Ports.BOUND));
        return Anatomy.scope(introduction).stream().flatMap(scope -> scope.rows().stream())
                .mapToDouble(door -> Math.signum(bound - rank.applyAsDouble(door.port(Ports.INNER)))).sum() > 0;
    }
}
