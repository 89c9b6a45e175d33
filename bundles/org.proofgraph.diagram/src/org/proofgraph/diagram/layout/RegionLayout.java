package org.proofgraph.diagram.layout;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.graph.ElkPort;
import org.proofgraph.diagram.layout.Arrangement.Route;
import org.proofgraph.diagram.layout.ElkGraphBuilder.Block;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/**
 * The layout of one region, about an origin of its own. A scope within it is a block whose inside is laid out
 * already. The region's own s is on its top edge and its ⊃I on its bottom edge.
 */
final class RegionLayout {
    /** How far beside a node the wire to a port on its side runs. */
    static final double SIDE_GAP = 12;
    /** The space between the contents of a scope and the edge of its tint. */
    static final double PADDING = 10;

    private static final double FRAME_GAP = 12;
    /** The space left above a conclusion that has no wire yet. */
    private static final double ROOM_TO_DRAW = 300;

    private static final double FAN_GAP = 44;
    private static final double FORK_WIDTH = 22;
    private static final double HYPOTHESIS_GAP = 24;

    private final VisibleGraph visible;
    private final Map<Node, Glyph> glyphs;
    private final ElkGraphBuilder elk = new ElkGraphBuilder();
    private final Map<Node, Block> nodeBlocks = new LinkedHashMap<>();
    private final Map<RegionLayout, Block> scopeBlocks = new LinkedHashMap<>();
    private final Map<Port, Supplier<ElkPort>> ends = new HashMap<>();
    private final Map<Edge, Supplier<Route>> routes = new HashMap<>();
    private final Map<Node, Point> centres = new HashMap<>();
    private Box bounds;

    RegionLayout(VisibleGraph visible, Map<Node, Glyph> glyphs) {
        this.visible = visible;
        this.glyphs = glyphs;
    }

    void addNode(Node node) {
        Glyph glyph = glyphs.get(node);
        Map<Port, Double> lanes = new HashMap<>();
        Box box = glyph.extent();
        for (Port port : node.ports()) {
            lanes.put(port, lane(glyph.anchors().get(port)));
            box = port.isWired() && visible.shows(port)
                    ? box.union(Box.around(new Point(lanes.get(port), 0), 0, 0))
                    : box;
        }
        Block block = elk.add(box);
        nodeBlocks.put(node, block);
        lanes.forEach((port, x) -> ends.put(port, () -> block.port(x, isOnTop(port, glyph))));
    }

    /**
     * A bound hypothesis and a link arrive at their ⊃I from above, unless they are free, and a link leaves its s
     * downward.
     */
    private boolean isOnTop(Port port, Glyph glyph) {
        Glyph.Anchor anchor = glyph.anchors().get(port);
        if (!anchor.isSideways()) {
            return anchor.direction().y() < 0;
        }
        boolean turned = port.peers().stream().noneMatch(far -> far.node().kind() == Kinds.FREE);
        return visible.orientation().gives(port) == turned;
    }

    /**
     * Adds the hypotheses as one block, so that they stay in the order of the sequent and an exchange shows as a
     * crossing.
     */
    void addHypotheses(List<Port> hypotheses) {
        Map<Port, Double> offsets = new LinkedHashMap<>();
        Box row = Box.around(Point.ORIGIN, 0, 0);
        for (Port port : hypotheses) {
            Box own = glyphs.get(port.node()).box();
            offsets.put(port, (offsets.isEmpty() ? 0 : row.right() + HYPOTHESIS_GAP) - own.left());
            row = row.union(own.moved(new Point(offsets.get(port), 0)));
        }
        if (!hypotheses.isEmpty()) {
            Block whole = elk.add(row);
            offsets.forEach((port, x) -> {
                nodeBlocks.put(port.node(), new Block(whole.shape(), whole.box().moved(new Point(-x, 0))));
                ends.put(port, () -> whole.port(x, false));
            });
        }
    }

    /** Adds a scope as one block, which has the ports on the scope's edge that face outward. */
    void addScope(Node owner, RegionLayout inside) {
        Block block = elk.add(inside.bounds);
        scopeBlocks.put(inside, block);
        for (Node node : inside.nodeBlocks.keySet()) {
            for (Port port : node.ports()) {
                if (VisibleGraph.facesOutward(port)) {
                    double x = inside.centres.get(node).x()
                            + glyphs.get(node).anchors().get(port).at().x();
                    ends.put(port, () -> block.port(x, node != owner));
                }
            }
        }
    }

    void addWire(Edge wire) {
        boolean turns = visible.orientation().gives(wire.source())
                == visible.orientation().gives(wire.target());
        // In a proof graph such a wire is a mistake, and may fit no layering.
        if (!ends.containsKey(wire.source())
                || !ends.containsKey(wire.target())
                || turns && !visible.drawing().isNet()) {
            return;
        }
        ElkPort source = ends.get(wire.source()).get();
        ElkPort target = ends.get(wire.target()).get();
        if (visible.drawing().isNet()) {
            routes.put(wire, elk.join(source, target, visible.captions().of(wire), !scopeBlocks.isEmpty()));
        } else if (wire.source().is(Kinds.IMP_I, Ports.BOUND)) {
            double side = glyphs.get(wire.source().node())
                    .anchors()
                    .get(wire.source())
                    .direction()
                    .x();
            Block turn = elk.addTurn();
            Supplier<Route> up = elk.connect(turn.port(side * turn.box().right(), false), source, Optional.empty());
            Supplier<Route> down = elk.connect(
                    turn.port(side * turn.box().left(), false),
                    target,
                    visible.captions().of(wire));
            routes.put(wire, () -> Route.loop(up.get(), down.get()));
        } else if (wire.source().is(Kinds.IMP_I, Ports.LINK)) {
            Supplier<Route> down = elk.connect(target, source, Optional.empty());
            routes.put(wire, () -> down.get().reversed());
        } else if (wire.source().node().kind() == Kinds.HYPOTHESIS) {
            // The hypotheses are lifted after the layout, and their wires use the room to fan out.
            Supplier<Route> down = elk.connect(source, target, Optional.empty());
            routes.put(wire, () -> new Route(down.get().via().stream().skip(1).toList(), Optional.empty()));
        } else {
            routes.put(wire, elk.connect(source, target, visible.captions().of(wire)));
        }
    }

    /** @param owner that of the region; empty for the outermost one */
    void layOut(Optional<Node> owner) {
        Graph graph = visible.drawing().graph();
        List<Node> first = owner.isPresent()
                ? owner.flatMap(ProofGraphs::scope).stream().toList()
                : ProofGraphs.hypotheses(graph).stream().map(Port::node).toList();
        Node last = owner.orElseGet(() -> ProofGraphs.conclusion(graph).node());
        // In a layer of their own, the wires of the hypotheses have lanes past whatever else has no premise.
        first.forEach(node -> nodeBlocks
                .get(node)
                .constrain(owner.isPresent() ? LayerConstraint.FIRST : LayerConstraint.FIRST_SEPARATE));
        nodeBlocks.get(last).constrain(LayerConstraint.LAST);
        bounds = elk.layOut();
        nodeBlocks.forEach((node, block) -> centres.put(node, block.origin()));
        double top = first.isEmpty() ? bounds.top() : moveToEdge(first, -1, owner.isEmpty() ? FAN_GAP : FRAME_GAP);
        boolean blank = owner.isEmpty()
                && !first.isEmpty()
                && !ProofGraphs.conclusion(graph).isWired();
        bounds = new Box(
                bounds.left() - PADDING,
                top,
                bounds.right() + PADDING,
                moveToEdge(List.of(last), 1, blank ? ROOM_TO_DRAW : FRAME_GAP));
        // The formulas at open ports stand out beyond the edge.
        centres.forEach((node, centre) ->
                bounds = bounds.union(glyphs.get(node).extent().moved(centre)));
    }

    /** Lays out the outermost region of a net. Its free ports go to the top or the bottom, whichever way they face. */
    void layOutNet() {
        visible.drawing()
                .graph()
                .boundary()
                .forEach(free -> nodeBlocks
                        .get(free)
                        .constrain(
                                visible.orientation().taking(free).isEmpty()
                                        ? LayerConstraint.FIRST
                                        : LayerConstraint.LAST));
        bounds = elk.layOut();
        nodeBlocks.forEach((node, block) -> centres.put(node, block.origin()));
    }

    /** Copies the layout into the arrangement, and says where the origins of the scopes within it fall. */
    void export(Point origin, Arrangement arrangement, BiConsumer<RegionLayout, Point> scopes) {
        centres.forEach((node, centre) -> arrangement.centres().put(node, centre.plus(origin)));
        routes.forEach(
                (wire, route) -> arrangement.routes().put(wire, route.get().moved(origin)));
        scopeBlocks.forEach(
                (inside, block) -> scopes.accept(inside, block.origin().plus(origin)));
    }

    /** Moves the nodes of one block above (-1) or below (1) all else. Returns the y of their outer edge. */
    private double moveToEdge(List<Node> nodes, int direction, double gap) {
        double half = glyphs.get(nodes.get(0)).box().bottom();
        double others = elk.blocks().stream()
                .filter(block -> block.shape() != nodeBlocks.get(nodes.get(0)).shape())
                .map(block -> block.box().moved(block.origin()))
                .mapToDouble(box -> direction > 0 ? box.bottom() : -box.top())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        Box extent = glyphs.get(nodes.get(0)).extent();
        double y = direction
                * Math.max(
                        direction * centres.get(nodes.get(0)).y(),
                        others + gap + (direction > 0 ? -extent.top() : extent.bottom()));
        nodes.forEach(node -> centres.put(node, new Point(centres.get(node).x(), y)));
        return y + direction * half;
    }

    /** The x at which the wire of a port runs straight up or down. */
    private static double lane(Glyph.Anchor anchor) {
        if (anchor.isSideways()) {
            return anchor.at().x() + anchor.direction().x() * SIDE_GAP;
        }
        return anchor.direction().x() == 0
                ? anchor.at().x()
                : Math.signum(anchor.direction().x()) * FORK_WIDTH;
    }
}
