package org.proofgraph.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.proofgraph.diagram.layout.Arrangement.Route;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;

/** One flat graph for ELK Layered, flowing downward, whose nodes have ports at fixed places. */
final class ElkGraphBuilder {
    private static final Box TURN = Box.around(Point.ORIGIN, 28, 14);

    private final ElkNode root = ElkGraphUtil.createGraph();
    private final List<Block> blocks = new ArrayList<>();
    private LayeredLayout layout;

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

        /** Where the block's origin has been placed. Call it after the layout. */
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

    /** As {@link #connect}, for ports on any sides. A wire between two on the same side turns beyond them.
     *
     * @param exact whether such a wire keeps to ELK's route, as it must to stay out of a scope, or takes a smoother one
     */
    Supplier<Route> join(ElkPort from, ElkPort to, Optional<String> text, boolean exact) {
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
        if (exact) {
            return () -> fromTop
                    ? one.get().reversed().then(other.get())
                    : one.get().then(other.get().reversed());
        }
        return () -> fromTop ? Route.cap(one.get(), other.get()) : Route.cup(one.get(), other.get());
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Returns the route, to be asked for after the layout. */
    Supplier<Arrangement.Route> connect(ElkPort upper, ElkPort lower, Optional<String> text) {
        int index = root.getContainedEdges().size();
        ElkEdge edge = ElkGraphUtil.createEdge(root);
        edge.getSources().add(upper);
        edge.getTargets().add(lower);
        text.ifPresent(each -> ElkGraphUtil.createLabel(each, edge).setDimensions(Label.width(each), Label.HEIGHT));
        return () -> layout.routes().get(index);
    }

    /** Returns the bounds of the result. */
    Box layOut() {
        layout = LayeredLayout.of(root);
        for (int i = 0; i < blocks.size(); i++) {
            Point corner = layout.corners().get(i);
            blocks.get(i).shape().setLocation(corner.x(), corner.y());
        }
        return layout.bounds();
    }
}
