package org.proofgraph.diagram.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Orientation;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.graph.Dependencies;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.graph.Regions;
import org.proofgraph.logic.proof.ProofStructure;

/** The nodes and wires of a drawing that a style leaves visible, and how they nest. Every layout starts from it. */
final class VisibleGraph {

    private final ProofStructure drawing;
    private final Notation notation;
    private final Orientation orientation;
    /** The innermost ⊃I around each node, if the scopes nest or doors would make them. */
    private final Optional<Function<Node, Optional<Node>>> regions;

    private final boolean lacksDoors;
    private final Captions captions;
    private final Set<Node> collapsed;
    private final Set<Node> shown;
    private final List<Node> nodes;
    private final List<Edge> wires;

    /** @throws TooLargeException if the graph is larger than {@link LayoutInput#MAX_SIZE} */
    VisibleGraph(LayoutInput layoutInput, Style style) {
        this.drawing = layoutInput.drawing();
        Graph graph = drawing.graph();
        LayoutInput.requireDrawable(graph.size());
        Dependencies dependencies = Dependencies.of(graph);
        List<Node> order = dependencies.order();
        this.notation = style.notation().orElse(Notation.usualFor(drawing));
        this.orientation = new Orientation(graph);
        boolean scoped = drawing.isNet()
                ? drawing.kinds().stream().anyMatch(Kind::ownsScope)
                : dependencies.cycle().isEmpty()
                        && !graph.hasTransientNode()
                        && !drawing.statement().linear();
        Optional<Function<Node, Optional<Node>>> drawn =
                scoped ? nestingOf(new Regions(graph, order)) : Optional.empty();
        this.regions = drawn.or(() -> layoutInput.finished().map(finished -> nestingOf(finished, graph)));
        this.lacksDoors = drawn.isEmpty();
        this.captions = new Captions(drawing, order, notation, style.formulas());
        this.collapsed = order.stream()
                .filter(node -> !lacksDoors
                        && node.kind().ownsScope()
                        && style.collapsed().contains(layoutInput.id(node)))
                .collect(Collectors.toSet());
        this.nodes = order.stream()
                .filter(node -> collapsed.isEmpty() || enclosing(node).noneMatch(collapsed::contains))
                .toList();
        this.shown = Set.copyOf(nodes);
        this.wires = graph.edges().stream()
                .filter(wire -> shows(wire.source()) && shows(wire.target()))
                .map(orientation::directed)
                .toList();
    }

    private static Optional<Function<Node, Optional<Node>>> nestingOf(Regions regions) {
        return regions.flaw().isEmpty() ? Optional.of(regions::around) : Optional.empty();
    }

    private static Function<Node, Optional<Node>> nestingOf(Graph finished, Graph graph) {
        Regions inferred = new Regions(finished, Dependencies.of(finished).order());
        Map<Long, Node> own = graph.nodes().stream().collect(Collectors.toMap(Node::id, Function.identity()));
        Map<Long, Node> owners = new HashMap<>();
        finished.nodes()
                .forEach(node -> inferred.around(node).ifPresent(owner -> owners.put(node.id(), own.get(owner.id()))));
        return node -> Optional.ofNullable(owners.get(node.id()));
    }

    /** Whether each wire stays within one region. */
    boolean hasClosedRegions() {
        return !lacksDoors;
    }

    ProofStructure drawing() {
        return drawing;
    }

    Notation notation() {
        return notation;
    }

    Captions captions() {
        return captions;
    }

    /** The nodes that no collapsed scope hides: premises before conclusions, and left before right. */
    List<Node> nodes() {
        return nodes;
    }

    /** The visible wires, each directed from the port that gives. */
    List<Edge> wires() {
        return wires;
    }

    Orientation orientation() {
        return orientation;
    }

    boolean isCollapsed(Node node) {
        return collapsed.contains(node);
    }

    boolean shows(Port port) {

        return port.isPresent()
                && shown.contains(port.node())
                && !(port.spec().inside()
                        && ownerOf(port.node()).filter(collapsed::contains).isPresent());
    }

    /** Whether each scope can be drawn as a region. */
    boolean hasRegions() {
        return regions.isPresent();
    }

    /** The owner of the region that the node is drawn in. An owner and its doors are drawn on the edge of their own. */
    Optional<Node> home(Node node) {
        return regions.flatMap(found -> ownerOf(node).or(() -> found.apply(node)));
    }

    /** The innermost ⊃I whose region holds a node, other than its own. */
    Optional<Node> parent(Node node) {
        return regions.flatMap(found -> found.apply(node));
    }

    /** The parent of a node, the parent of that, and so on. */
    Stream<Node> enclosing(Node node) {
        return Stream.iterate(parent(node), Optional::isPresent, each -> parent(each.get()))
                .map(Optional::get);
    }

    Optional<Node> regionOf(Edge wire) {
        Node source = wire.source().node();
        return facesOutward(wire.source()) ? parent(source) : home(source);
    }

    /** Whether the port is on the edge of a scope, and its wire lies outside that scope. */
    static boolean facesOutward(Port port) {
        return !port.spec().inside() && !port.isLink() && ownerOf(port.node()).isPresent();
    }

    /** The node itself if it owns a scope, or the owner that its doors belong to. */
    static Optional<Node> ownerOf(Node node) {
        if (node.kind().hasDoors()) {
            return ProofGraphs.owner(node);
        }
        return node.kind().ownsScope() ? Optional.of(node) : Optional.empty();
    }
}
