package org.proofgraph.diagram.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkConnectableShape;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.proofgraph.diagram.scene.Point;

/**
 * ELK gives an edge a dummy node in each layer that it crosses, so a deep graph that shares a variable throughout would
 * take quadratic room. Such a graph is laid out without its longest edges, which are then drawn straight.
 */
final class LongEdges {
    private static final int MAX_DUMMIES = 12_000;

    private LongEdges() {}

    /**
     * Removes the longest edges. Each node keeps an edge from the layer above, so the layering is unchanged.
     *
     * @return the route of each edge that is removed, to be asked for after the layout
     */
    static Map<ElkEdge, Supplier<Arrangement.Route>> remove(ElkNode graph) {
        Map<ElkNode, Integer> layers = layers(graph);
        ToIntFunction<ElkEdge> dummies =
                edge -> Math.max(0, layers.getOrDefault(target(edge), 0) - layers.getOrDefault(source(edge), 0) - 1);
        List<ElkEdge> kept = new ArrayList<>();
        Map<ElkEdge, Supplier<Arrangement.Route>> removed = new HashMap<>();
        long total = 0;
        for (ElkEdge edge : graph.getContainedEdges().stream()
                .sorted(Comparator.comparingInt(dummies))
                .toList()) {
            total += dummies.applyAsInt(edge);
            if (total <= MAX_DUMMIES) {
                kept.add(edge);
            } else {
                ElkConnectableShape source = edge.getSources().remove(0);
                ElkConnectableShape target = edge.getTargets().remove(0);
                removed.put(edge, () -> straight(edge, place(source), place(target)));
            }
        }
        graph.getContainedEdges().clear();
        graph.getContainedEdges().addAll(kept);
        return removed;
    }

    private static Arrangement.Route straight(ElkEdge edge, Point from, Point to) {
        return new Arrangement.Route(
                List.of(from, to),
                edge.getLabels().stream().findFirst().map(any -> from.plus(to).times(0.5)));
    }

    private static Point place(ElkConnectableShape port) {
        KVector place = ElkUtil.absolutePosition(port);
        return new Point(place.x, place.y);
    }

    /** Gives each node its layer: the longest path to it from a source. A node on or below a cycle may get none. */
    private static Map<ElkNode, Integer> layers(ElkNode graph) {
        Map<ElkNode, List<ElkEdge>> outgoing =
                graph.getContainedEdges().stream().collect(Collectors.groupingBy(LongEdges::source));
        Map<ElkNode, Integer> awaited = new HashMap<>();
        graph.getContainedEdges().forEach(edge -> awaited.merge(target(edge), 1, Integer::sum));
        Deque<ElkNode> ready = graph.getChildren().stream()
                .filter(node -> !awaited.containsKey(node))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Map<ElkNode, Integer> layers = new HashMap<>();
        while (!ready.isEmpty()) {
            ElkNode node = ready.remove();
            for (ElkEdge edge : outgoing.getOrDefault(node, List.of())) {
                layers.merge(target(edge), layers.getOrDefault(node, 0) + 1, Math::max);
                if (awaited.merge(target(edge), -1, Integer::sum) == 0) {
                    ready.add(target(edge));
                }
            }
        }
        return layers;
    }

    private static ElkNode source(ElkEdge edge) {
        return ElkGraphUtil.connectableShapeToNode(edge.getSources().get(0));
    }

    private static ElkNode target(ElkEdge edge) {
        return ElkGraphUtil.connectableShapeToNode(edge.getTargets().get(0));
    }
}
