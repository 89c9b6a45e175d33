package org.proofgraph.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.proofgraph.diagram.layout.Arrangement.Route;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;

/** One flat graph for ELK Layered, flowing downward, whose nodes have ports at fixed places. */
final class Layers {
    private static final double NODE_GAP = 20;
    private static final double LAYER_GAP = 26;
    private static final double LABELLED_LAYER_GAP = 15;
    private static final double WIRE_GAP = 14;
    private static final double LABEL_GAP = 4;
    private static final Box TURN = Box.around(Point.ORIGIN, 28, 14);

    /** Among more nodes than this, crossings are reduced by one try and not by the best of several. */
    private static final int MAX_THOROUGH = 40;
    /** More nodes than this are put into layers quickly and not well. */
    private static final int MAX_COMPACT = 300;

    private final ElkNode root = ElkGraphUtil.createGraph();
    private final List<Block> blocks = new ArrayList<>();

    static {
        // Inside OSGi the service loader of ELK does not see the algorithm's bundle.
        LayoutMetaDataService service = LayoutMetaDataService.getInstance();
        if (service.getAlgorithmData(LayeredOptions.ALGORITHM_ID) == null) {
            service.registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
        }
    }

    /** A node of this graph, which has its own origin somewhere within its box. */
    record Block(ElkNode shape, Box box) {

        /** A port on the top or the bottom edge. */
        ElkPort port(double x, boolean top) {
            ElkPort port = ElkGraphUtil.createPort(shape);
            port.setLocation(x - box.left(), top ? 0 : box.height());
            port.setProperty(LayeredOptions.PORT_SIDE, top ? PortSide.NORTH : PortSide.SOUTH);
            return port;
        }

        /** Lets ELK choose the order of the ports. */
        void loosen() {
            shape.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_SIDE);
        }

        void constrain(LayerConstraint constraint) {
            shape.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, constraint);
        }

        /** After the layout. */
        Point origin() {
            return new Point(shape.getX() - box.left(), shape.getY() - box.top());
        }
    }

    Block add(Box box) {
        ElkNode shape = ElkGraphUtil.createNode(root);
        shape.setDimensions(box.width(), box.height());
        shape.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        blocks.add(new Block(shape, box));
        return blocks.get(blocks.size() - 1);
    }

    /** Room for a wire to turn round in. */
    Block addTurn() {
        return add(TURN);
    }

    /** As {@link #connect}, for ports on any sides. A wire between two on the same side turns beyond them. */
    Supplier<Route> join(ElkPort from, ElkPort to, Optional<String> text) {
        boolean fromTop = from.getProperty(LayeredOptions.PORT_SIDE) == PortSide.NORTH;
        if (from.getProperty(LayeredOptions.PORT_SIDE) != to.getProperty(LayeredOptions.PORT_SIDE)) {
            Supplier<Route> down = fromTop ? connect(to, from, text) : connect(from, to, text);
            return fromTop ? () -> down.get().reversed() : down;
        }
        Block turn = addTurn();
        turn.loosen();
        ElkPort left = turn.port(TURN.left(), !fromTop);
        ElkPort right = turn.port(TURN.right(), !fromTop);
        Supplier<Route> one = fromTop ? connect(left, from, Optional.empty()) : connect(from, left, Optional.empty());
        Supplier<Route> other = fromTop ? connect(right, to, text) : connect(to, right, text);
        return () -> fromTop ? Route.cap(one.get(), other.get()) : Route.cup(one.get(), other.get());
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Returns the route, to be asked for after the layout. */
    Supplier<Arrangement.Route> connect(ElkPort upper, ElkPort lower, Optional<String> text) {
        ElkEdge edge = ElkGraphUtil.createEdge(root);
        edge.getSources().add(upper);
        edge.getTargets().add(lower);
        text.ifPresent(each -> ElkGraphUtil.createLabel(each, edge).setDimensions(Label.width(each), Label.HEIGHT));
        return () -> route(edge);
    }

    /** Returns the bounds of the result. */
    Box layOut() {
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
        if (blocks.size() > MAX_THOROUGH) {
            root.setProperty(LayeredOptions.THOROUGHNESS, 1)
                    .setProperty(LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
        }
        if (blocks.size() > MAX_COMPACT) {
            LongEdges.remove(root);
            root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH_SOURCE);
        }
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        return new Box(0, 0, root.getWidth(), root.getHeight());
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
}
