package org.proofgraph.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.proofgraph.diagram.layout.Arrangement.Route;
import org.proofgraph.diagram.layout.Glyph.Anchor;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;

/** Routes the wires and places the labels of a graph whose nodes have positions. ELK cannot route round fixed nodes. */
final class ManualLayout {
    private static final double[] LABEL_GAPS = {7, 14};
    /** Where along its wire a formula may stand, best first. */
    private static final double[] LABEL_PLACES = {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8};

    private static final double[] LOOP_LABEL_PLACES = {0.9, 0.8, 0.5, 0.4, 0.6, 0.3};

    private final VisibleGraph visible;
    private final Arrangement arrangement;
    private final OccupancyGrid occupancy = new OccupancyGrid();
    /** For each region, what the scopes within it take up. */
    private final Map<Optional<Node>, List<Box>> scopes = new HashMap<>();

    private ManualLayout(VisibleGraph visible, Map<Node, Point> centres) {
        this.visible = visible;
        this.arrangement = new Arrangement(new HashMap<>(), centres, new HashMap<>());
    }

    static Arrangement arrange(VisibleGraph visible, Map<Node, Point> centres) {
        return new ManualLayout(visible, centres).run();
    }

    private Arrangement run() {
        PortOrder portOrder = new PortOrder(visible);
        for (Node node : visible.nodes()) {
            arrangement
                    .glyphs()
                    .put(node, Glyph.of(node, NodeOrientation.among(node, arrangement.centres(), portOrder), visible));
            occupancy.addNode(arrangement.box(node));
        }
        visible.nodes().forEach(this::placeNeeds);
        Map<Optional<Node>, List<Edge>> wires =
                visible.wires().stream().collect(Collectors.groupingBy(visible::regionOf));
        visible.nodes().stream()
                .filter(node -> node.kind().ownsScope() && visible.hasRegions())
                .sorted(Comparator.comparingLong(
                        owner -> -visible.enclosing(owner).count()))
                .forEach(owner -> arrangeRegion(Optional.of(owner), wires));
        arrangeRegion(Optional.empty(), wires);
        return arrangement;
    }

    /** Routes the wires of one region. Call it for inner scopes first, so that these wires can avoid them. */
    private void arrangeRegion(Optional<Node> owner, Map<Optional<Node>, List<Edge>> wires) {
        List<Box> inner = scopes.getOrDefault(owner, List.of());
        Router router =
                new Router(visible.nodes().stream().map(arrangement::box).toList(), inner, occupancy);
        Map<Edge, Curve> curves = new LinkedHashMap<>();
        // Loops and links go last, and those of lower nodes after the others, so that they go round the outside.
        for (Edge wire : wires.getOrDefault(owner, List.of()).stream()
                .sorted(Comparator.comparing(
                                (Edge each) -> arrangement.anchor(each.source()).isSideways())
                        .thenComparingDouble(
                                each -> arrangement.anchor(each.source()).at().y()))
                .toList()) {
            Anchor from = arrangement.anchor(wire.source());
            Anchor to = arrangement.anchor(wire.target());
            List<Point> via = router.route(from, to);
            curves.put(wire, WireCurves.through(from, via, to));
            occupancy.addWire(curves.get(wire));
            arrangement.routes().put(wire, new Route(via, Optional.empty()));
        }
        List<Box> contents = new ArrayList<>(inner);
        curves.forEach((wire, curve) -> {
            contents.add(curve.bounds());
            placeLabel(wire, curve, inner).ifPresent(contents::add);
        });
        owner.ifPresent(node -> {
            visible.nodes().stream()
                    .filter(member -> visible.home(member).equals(owner))
                    .map(arrangement::box)
                    .forEach(contents::add);
            Box all = contents.stream().reduce(Box::union).orElseThrow();
            scopes.computeIfAbsent(visible.parent(node), parent -> new ArrayList<>())
                    .add(new Box(
                            all.left() - RegionLayout.PADDING,
                            all.top(),
                            all.right() + RegionLayout.PADDING,
                            all.bottom()));
        });
    }

    private void placeNeeds(Node node) {
        Glyph glyph = arrangement.glyphs().get(node);
        Point centre = arrangement.centres().get(node);
        Map<Port, Label> needs = new LinkedHashMap<>();
        glyph.needs().forEach((port, label) -> {
            Point anchor = glyph.anchors().get(port).at().plus(centre);
            Box usual = label.box().moved(centre);
            claim(Stream.concat(Stream.of(usual), beside(anchor, usual.width(), Glyph.RADIUS)))
                    .ifPresent(box -> needs.put(port, new Label(label.text(), box.moved(centre.times(-1)))));
        });
        arrangement.glyphs().put(node, glyph.withNeeds(needs));
    }

    private Optional<Box> placeLabel(Edge wire, Curve curve, List<Box> scopesInside) {
        double[] places = wire.source().isBound() ? LOOP_LABEL_PLACES : LABEL_PLACES;
        List<Point> points = DoubleStream.of(places).mapToObj(curve::along).toList();
        Optional<Box> found = visible.captions()
                .of(wire)
                .flatMap(text -> claim(DoubleStream.of(LABEL_GAPS)
                        .boxed()
                        .flatMap(gap -> points.stream().flatMap(point -> beside(point, Label.width(text), gap)))
                        .sorted(Comparator.comparing(
                                box -> scopesInside.stream().anyMatch(box::overlaps)))));
        arrangement.routes().put(wire, new Route(arrangement.routes().get(wire).via(), found.map(Box::centre)));
        return found;
    }

    private static Stream<Box> beside(Point point, double width, double gap) {
        double across = width / 2 + gap;
        double down = Label.HEIGHT / 2 + gap;
        return Stream.of(new Point(-across, 0), new Point(across, 0), new Point(0, -down), new Point(0, down))
                .map(offset -> Box.around(point.plus(offset), width, Label.HEIGHT));
    }

    /** Takes the first of the boxes that is least in the way. A text is left out rather than put over another thing. */
    private Optional<Box> claim(Stream<Box> candidates) {
        Optional<Box> best = Optional.empty();
        long least = OccupancyGrid.SOLID;
        for (Iterator<Box> boxes = candidates.iterator(); least > 0 && boxes.hasNext(); ) {
            Box box = boxes.next();
            long cost = occupancy.cost(box, least);
            if (cost < least) {
                least = cost;
                best = Optional.of(box);
            }
        }
        best.ifPresent(occupancy::addText);
        return best;
    }
}
