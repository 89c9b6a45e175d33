package org.proofgraph.diagram.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.proofgraph.diagram.layout.Arrangement.Route;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.ScopeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.logic.TooLargeException;
import org.proofgraph.logic.graph.Anatomy;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.graph.Edge;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;

/** Turns a drawing into a scene. */
public final class SceneBuilder {
    private final Figure figure;
    private final Arrangement arrangement;
    /** What lies in each region so far. */
    private final Map<Node, Box> contents = new HashMap<>();

    private SceneBuilder(Figure figure, List<NodeShape> earlier) {
        this.figure = figure;
        Map<Long, NodeShape> shapes = earlier.stream().collect(Collectors.toMap(NodeShape::id, Function.identity()));
        Map<Node, Point> survivors = new LinkedHashMap<>();
        for (Node node : figure.nodes()) {
            NodeShape shape = shapes.get(node.id());
            if (shape != null && (node.has(NodeRole.BOUNDARY) || shape.label().text().equals(figure.caption(node)))) {
                survivors.put(node, shown(shape.box().centre()));
            }
        }
        this.arrangement = Continuity.keeping(survivors, AutoLayout.arrange(figure));
    }

    /** @throws TooLargeException if the graph is larger than {@link Figure#MAX_SIZE} */
    public static Scene build(Drawing drawing) {
        return build(drawing, Optional.empty());
    }

    /**
     * @param earlier the scene before an edit or a step, whose nodes are to stay in place as far as they can
     * @throws TooLargeException if the graph is larger than {@link Figure#MAX_SIZE}
     */
    public static Scene build(Drawing drawing, Optional<Scene> earlier) {
        return new SceneBuilder(new Figure(drawing, Notation.usualFor(drawing.statement())),
                earlier.map(Scene::nodes).orElse(List.of())).build();
    }

    private Scene build() {
        List<NodeShape> nodes = figure.nodes().stream().map(this::shapeOf).toList();
        List<WireShape> wires = figure.wires().stream().map(this::shapeOf).toList();
        return new Scene(scopes(), wires, nodes);
    }

    private NodeShape shapeOf(Node node) {
        Glyph glyph = arrangement.glyphs().get(node);
        List<PortShape> ports = node.ports().stream().filter(Port::isPresent).map(port -> new PortShape(PortId.of(port),
                shown(arrangement.anchor(port).at()), shown(arrangement.anchor(port).direction()),
                port.spec().principal(), !port.isWired())).toList();
        include(figure.home(node), arrangement.box(node));
        return new NodeShape(node.id(), glyph.look(), shown(arrangement.box(node)),
                glyph.label().moved(shown(arrangement.centres().get(node))), ports);
    }

    private WireShape shapeOf(Edge wire) {
        Route route = arrangement.routes().getOrDefault(wire, Route.DIRECT);
        Curve curve = Curves.through(arrangement.anchor(wire.source()), route.via(), arrangement.anchor(wire.target()));
        Optional<Label> label = figure.label(wire).flatMap(text -> route.label().map(at -> Label.centred(text, at)));
        include(figure.regionOf(wire), label.map(each -> each.box().union(curve.bounds())).orElse(curve.bounds()));
        return new WireShape(PortId.of(wire.source()), PortId.of(wire.target()), Anatomy.isLink(wire.source()),
                curve.map(this::shown), label.map(each -> new Label(each.text(), shown(each.box()))));
    }

    /** Outermost first. A scope runs from the middle of its s to the middle of its ⊃I. */
    private List<ScopeShape> scopes() {
        List<Node> owners = new ArrayList<>(figure.nodes().stream().filter(contents::containsKey).toList());
        owners.sort(Comparator.comparingLong(owner -> -Stream
                .iterate(Optional.of(owner), Optional::isPresent, each -> figure.parent(each.get())).count()));
        Deque<ScopeShape> scopes = new ArrayDeque<>();
        for (Node owner : owners) {
            Box inside = contents.get(owner);
            Box padded = inside.grown(RegionLayout.PADDING);
            Box box = new Box(padded.left(), Anatomy.scope(owner).map(arrangement::box)
                    .filter(bar -> bar.top() <= inside.top() + 1).map(bar -> bar.centre().y()).orElse(padded.top()),
                    padded.right(), arrangement.box(owner).bottom() >= inside.bottom() - 1
                            ? arrangement.centres().get(owner).y() : padded.bottom());
            include(figure.parent(owner), box.union(inside));
            scopes.push(new ScopeShape(owner.id(), shown(box)));
        }
        return List.copyOf(scopes);
    }

    private void include(Optional<Node> region, Box box) {
        region.ifPresent(owner -> contents.merge(owner, box, Box::union));
    }

    private Point shown(Point point) {
        return figure.notation() == Notation.LAMBDA ? new Point(point.x(), -point.y()) : point;
    }

    private Box shown(Box box) {
        return figure.notation() == Notation.LAMBDA ? box.flipped() : box;
    }
}
