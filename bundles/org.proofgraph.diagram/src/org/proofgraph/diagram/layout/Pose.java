package org.proofgraph.diagram.layout;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.proofgraph.logic.graph.Anatomy;
import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.Ports;
import org.proofgraph.rewrite.graph.Node;

/**
 * Which way round a node is drawn.
 *
 * @param mirrored for a ⊃I and its s: the bound hypothesis on the right and the link on the left; for C and δ: the
 *        second port on the left
 * @param doors for an s: the index of each row, from left to right
 */
record Pose(boolean mirrored, List<Integer> doors) {

    /** The pose that avoids crossings. */
    static Pose of(Node node, Ranks ranks) {
        if (node.kind() == Kinds.CONTRACTION) {
            return new Pose(ranks.of(node.port(Ports.FIRST)) > ranks.of(node.port(Ports.SECOND)),
                    List.of());
        }
        List<Integer> doors = IntStream.range(0, node.rows().size()).boxed().sorted(
                Comparator.comparingDouble(row -> ranks.of(node.rows().get(row).port(Ports.INNER)))).toList();
        return new Pose(Figure.frameOf(node).filter(frame -> bindsOnTheRight(frame, ranks)).isPresent(), doors);
    }

    private static boolean bindsOnTheRight(Node introduction, Ranks ranks) {
        double bound = ranks.of(introduction.port(Ports.BOUND));
        if (Anatomy.scope(introduction).isEmpty()) {
            return bound > ranks.middleAbove(introduction) + 0.5;
        }
        return Anatomy.scope(introduction).stream().flatMap(scope -> scope.rows().stream())
                .mapToDouble(door -> Math.signum(bound - ranks.of(door.port(Ports.INNER)))).sum() > 0;
    }
}
