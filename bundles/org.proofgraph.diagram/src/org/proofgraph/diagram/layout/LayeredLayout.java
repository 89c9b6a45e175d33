package org.proofgraph.diagram.layout;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.properties.IProperty;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Point;

/**
 * The result of ELK Layered on a flat graph. Results are cached, because an edit or a step leaves most scopes
 * unchanged.
 * @param corners the top left one of each node
 * @param routes of each edge
 */
record LayeredLayout(Box bounds, List<Point> corners, List<Arrangement.Route> routes) {
    private static final double NODE_GAP = 20;
    private static final double LAYER_GAP = 26;
    private static final double LABELLED_LAYER_GAP = 15;
    private static final double WIRE_GAP = 14;
    private static final double LABEL_GAP = 4;

    /** Among more nodes than this, crossings are reduced by one try and not by the best of several. */
    private static final int MAX_THOROUGH = 40;
    /** More nodes than this are put into layers quickly and not well. */
    private static final int MAX_COMPACT = 300;

    /** The size of the cache, counted in nodes and route points. It comes to some ten megabytes. */
    private static final int MAX_REMEMBERED = 100_000;

    private static final Cache<CacheKey, LayeredLayout> KNOWN = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MAX_REMEMBERED)
            .<CacheKey, LayeredLayout>weigher((key, layout) -> layout.weight())
            .build();

    static {
        // Inside OSGi the service loader of ELK does not see the algorithm's bundle.
        LayoutMetaDataService service = LayoutMetaDataService.getInstance();
        if (service.getAlgorithmData(LayeredOptions.ALGORITHM_ID) == null) {
            service.registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
        }
    }

    /** All that ELK is told of a graph. */
    private record CacheKey(List<Part> nodesAndPorts, List<Link> edges) {

        static CacheKey of(ElkNode root) {
            Map<ElkShape, Integer> numbers = new HashMap<>();
            List<Part> parts = new ArrayList<>();
            for (ElkNode node : root.getChildren()) {
                parts.add(Part.of(node));
                for (ElkPort port : node.getPorts()) {
                    numbers.put(port, parts.size());
                    parts.add(Part.of(port));
                }
            }
            return new CacheKey(
                    parts,
                    root.getContainedEdges().stream()
                            .map(edge -> Link.of(edge, numbers))
                            .toList());
        }
    }

    private record Part(Point place, Point size, Map<IProperty<?>, Object> options) {

        static Part of(ElkShape shape) {
            return new Part(
                    new Point(shape.getX(), shape.getY()),
                    new Point(shape.getWidth(), shape.getHeight()),
                    Map.copyOf(shape.getAllProperties()));
        }
    }

    private record Link(int source, int target, List<Part> labels) {

        static Link of(ElkEdge edge, Map<ElkShape, Integer> numbers) {
            return new Link(
                    numbers.get(edge.getSources().get(0)),
                    numbers.get(edge.getTargets().get(0)),
                    edge.getLabels().stream().map(Part::of).toList());
        }
    }

    /** @param root has edges from port to port; it may be changed */
    static LayeredLayout of(ElkNode root) {
        CacheKey key = CacheKey.of(root);
        LayeredLayout layout = KNOWN.getIfPresent(key);
        if (layout == null) {
            layout = solve(root);
            KNOWN.put(key, layout);
        }
        return layout;
    }

    private static LayeredLayout solve(ElkNode root) {
        List<ElkEdge> edges = List.copyOf(root.getContainedEdges());
        configure(root);
        Map<ElkEdge, Supplier<Arrangement.Route>> unseen =
                root.getChildren().size() > MAX_COMPACT ? LongEdges.remove(root) : Map.of();
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        return new LayeredLayout(
                new Box(0, 0, root.getWidth(), root.getHeight()),
                root.getChildren().stream()
                        .map(node -> new Point(node.getX(), node.getY()))
                        .toList(),
                edges.stream()
                        .map(edge -> unseen.containsKey(edge) ? unseen.get(edge).get() : route(edge))
                        .toList());
    }

    private static void configure(ElkNode root) {
        boolean labelled = root.getContainedEdges().stream()
                .anyMatch(edge -> !edge.getLabels().isEmpty());
        root.setProperty(LayeredOptions.DIRECTION, Direction.DOWN)
                .setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
                .setProperty(LayeredOptions.PADDING, new ElkPadding(0))
                .setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false)
                .setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF)
                .setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED)
                .setProperty(LayeredOptions.EDGE_ROUTING_POLYLINE_SLOPED_EDGE_ZONE_WIDTH, 0.0)
                .setProperty(LayeredOptions.SPACING_NODE_NODE, NODE_GAP)
                .setProperty(LayeredOptions.SPACING_EDGE_NODE, WIRE_GAP)
                .setProperty(LayeredOptions.SPACING_EDGE_EDGE, WIRE_GAP)
                .setProperty(LayeredOptions.SPACING_EDGE_LABEL, LABEL_GAP)
                .setProperty(
                        LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, labelled ? LABELLED_LAYER_GAP : LAYER_GAP);
        if (root.getChildren().size() > MAX_THOROUGH) {
            root.setProperty(LayeredOptions.THOROUGHNESS, 1)
                    .setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
        }
        if (root.getChildren().size() > MAX_COMPACT) {
            root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
        }
    }

    private static Arrangement.Route route(ElkEdge edge) {
        List<Point> via = edge.getSections().stream()
                .flatMap(section -> ElkUtil.createVectorChain(section).stream())
                .map(point -> new Point(point.x, point.y))
                .toList();
        return new Arrangement.Route(
                via,
                edge.getLabels().stream()
                        .findFirst()
                        .map(label ->
                                new Point(label.getX() + label.getWidth() / 2, label.getY() + label.getHeight() / 2)));
    }

    private int weight() {
        return corners.size()
                + routes.stream().mapToInt(route -> route.via().size()).sum();
    }
}
