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
import org.proofgraph.diagram.layout.Arrangement.Route;
import org.proofgraph.diagram.layout.Glyph.Anchor;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.diagram.scene.Scene.ScopeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Position;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.ProofStructure;

/** Turns a drawing into a scene. */
public final class SceneBuilder {
    private final LayoutInput layoutInput;
    private final VisibleGraph visible;
    private final Arrangement arrangement;
    /** What lies in each region so far. */
    private final Map<Node, Box> contents = new HashMap<>();

    private SceneBuilder(LayoutInput layoutInput, Style style, Optional<Scene> earlier) {
        this.layoutInput = layoutInput;
        this.visible = new VisibleGraph(layoutInput, style);
        Map<Long, Position> before = earlier.map(Scene::positions).orElse(Map.of());
        Map<Node, Point> survivors = new LinkedHashMap<>();
        visible.nodes().stream()
                .filter(node -> before.containsKey(layoutInput.id(node)))
                .forEach(node -> survivors.put(node, Point.of(before.get(layoutInput.id(node)))));
        if (layoutInput.places().isEmpty()) {
            this.arrangement = StableLayout.keeping(survivors, AutoLayout.arrange(visible));
        } else {
            survivors.putAll(NodePlacer.given(layoutInput, visible));
            this.arrangement = ManualLayout.arrange(visible, NodePlacer.around(survivors, visible));
        }
    }

    /** @throws TooLargeException if the graph is larger than {@link LayoutInput#MAX_SIZE} */
    public static Scene build(ProofStructure drawing) {
        return build(LayoutInput.of(drawing), Style.DEFAULT, Optional.empty());
    }

    /**
     * @param earlier the scene before an edit or a step, whose nodes are to stay in place as far as they can
     * @throws TooLargeException if the graph is larger than {@link LayoutInput#MAX_SIZE}
     */
    public static Scene build(LayoutInput layoutInput, Style style, Optional<Scene> earlier) {
        return new SceneBuilder(layoutInput, style, earlier).build();
    }

    private Scene build() {
        List<NodeShape> nodes = visible.nodes().stream().map(this::shapeOf).toList();
        List<WireShape> wires = visible.wires().stream().map(this::shapeOf).toList();
        return new Scene(scopes(), wires, nodes, visible.notation() == Notation.LAMBDA);
    }

    private NodeShape shapeOf(Node node) {
        Glyph glyph = arrangement.glyphs().get(node);
        include(visible.home(node), arrangement.box(node));
        return new NodeShape(
                layoutInput.id(node),
                glyph.look(),
                shown(arrangement.box(node)),
                glyph.label().moved(shown(arrangement.centres().get(node))),
                node.ports().stream().filter(visible::shows).map(this::shapeOf).toList());
    }

    private PortShape shapeOf(Port port) {
        Anchor anchor = arrangement.anchor(port);
        Optional<Label> need = Optional.ofNullable(
                        arrangement.glyphs().get(port.node()).needs().get(port))
                .map(label -> shown(label.moved(arrangement.centres().get(port.node()))));
        return new PortShape(
                layoutInput.id(port),
                shown(anchor.at()),
                shown(anchor.direction()),
                new PortShape.Traits(
                        visible.orientation().gives(port),
                        port.spec().principal(),
                        !port.isWired(),
                        visible.captions().formula(port)),
                need);
    }

    private WireShape shapeOf(Edge wire) {
        Route route = arrangement.routes().getOrDefault(wire, Route.DIRECT);
        Curve curve =
                WireCurves.through(arrangement.anchor(wire.source()), route.via(), arrangement.anchor(wire.target()));
        Optional<Label> label =
                visible.captions().of(wire).flatMap(text -> route.label().map(at -> Label.centred(text, at)));
        include(
                visible.regionOf(wire),
                label.map(each -> each.box().union(curve.bounds())).orElse(curve.bounds()));
        return new WireShape(
                new Wire(layoutInput.id(wire.source()), layoutInput.id(wire.target())),
                wire.source().isLink(),
                curve.map(this::shown),
                label.map(this::shown));
    }

    /** The tints, outermost first. Each runs from the middle of its s to the middle of its ⊃I. */
    private List<ScopeShape> scopes() {
        List<Node> owners = new ArrayList<>(
                visible.nodes().stream().filter(contents::containsKey).toList());
        owners.sort(Comparator.comparingLong(owner -> -visible.enclosing(owner).count()));
        Deque<ScopeShape> scopes = new ArrayDeque<>();
        for (Node owner : owners) {
            Box inside = contents.get(owner);
            Box padded = inside.grown(RegionLayout.PADDING);
            Box box = new Box(
                    padded.left(),
                    ProofGraphs.scope(owner)
                            .map(arrangement::box)
                            .filter(bar -> bar.top() <= inside.top() + 1)
                            .map(bar -> bar.centre().y())
                            .orElse(padded.top()),
                    padded.right(),
                    arrangement.box(owner).bottom() >= inside.bottom() - 1
                            ? arrangement.centres().get(owner).y()
                            : padded.bottom());
            include(visible.parent(owner), box.union(inside));
            scopes.push(new ScopeShape(layoutInput.id(owner), shown(box)));
        }
        return List.copyOf(scopes);
    }

    private void include(Optional<Node> region, Box box) {
        region.ifPresent(owner -> contents.merge(owner, box, Box::union));
    }

    private Point shown(Point point) {
        return visible.notation() == Notation.LAMBDA ? point.flipped() : point;
    }

    private Box shown(Box box) {
        return visible.notation() == Notation.LAMBDA ? box.flipped() : box;
    }

    private Label shown(Label label) {
        return new Label(label.text(), shown(label.box()));
    }
}
