package org.proofgraph.logic.graph;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rules.Kinds;

/**
 * The nested regions that the wires of a graph fall into: the outermost one, and one inside each node that owns a
 * scope. They are found by union-find on <em>places</em>: a node has one where it lies and, if it owns a scope, one
 * inside it.
 */
public final class Regions {
    private static final int OUTERMOST = 1;

    private final Graph graph;

    /** The outermost place and those inside a node are odd. Each of them stays the root of its class. */
    private final int[] parents;

    private Flaw<List<PortId>> flaw;

    /** @param order the nodes as {@link Dependencies} orders them */
    public Regions(Graph graph, List<Node> order) {
        this.graph = graph;
        this.parents = IntStream.range(0, 2 * graph.nodes().size() + 2).toArray();
        boolean directed = !ProofGraphs.isNet(graph);
        // From the conclusion up, so that the blame falls on the wire that leaves a hypothesis.
        for (int i = order.size() - 1; i >= 0 && flaw == null; i--) {
            for (Port port : order.get(i).ports()) {
                for (int wire = 0; wire < port.degree() && (port.spec().gives() || !directed); wire++) {
                    join(port, port.peer(wire));
                }
            }
        }
        Node[] reachedFrom = new Node[graph.nodes().size()];
        order.stream().filter(node -> node.kind().ownsScope()).forEach(node -> checkNesting(node, reachedFrom));
    }

    /** Why the regions are not properly nested, if they are not. */
    public Optional<Flaw<List<PortId>>> flaw() {
        return Optional.ofNullable(flaw);
    }

    /** The owner of the innermost scope that holds the node. A part that is wired to nothing else is in none. */
    public Optional<Node> around(Node node) {
        int place = find(outside(node));
        return isRegion(place) && place != OUTERMOST ? Optional.of(nodeAt(place)) : Optional.empty();
    }

    /**
     * The owner of the innermost scope round each node that lies in one.
     *
     * @param target the graph of these regions, or the linear one that it is a copy of
     */
    public Map<Node, Node> scopesIn(Graph target) {
        List<Node> images = target == graph ? graph.nodes() : target.nodesOldestFirst();
        Map<Node, Node> scopes = new HashMap<>(2 * images.size());
        for (int i = 0; i < images.size(); i++) {
            Node image = images.get(i);
            around(graph.nodes().get(i)).ifPresent(owner -> scopes.put(image, images.get(owner.index())));
        }
        return scopes;
    }

    private void join(Port source, Port target) {
        if (source.isLink() != target.isLink()) {
            fail(
                    "a link must join "
                            + (ProofGraphs.isNet(graph) ? "the owner of a scope to its doors" : "a ⊃I to an s")
                            + ", but this wire joins " + ProofGraphs.describe(source) + " to "
                            + ProofGraphs.describe(target),
                    target,
                    source);
            return;
        } else if (isInsideNothing(source) || isInsideNothing(target)) {
            // What is wrong with the link is reported, and is the better message.
            return;
        }
        int from = find(placeOf(source));
        int to = find(placeOf(target));
        if (from != to && isRegion(from) && isRegion(to)) {
            fail(
                    ProofGraphs.describe(source) + " lies " + describe(from) + ", but is used " + describe(to)
                            + (ProofGraphs.isNet(graph)
                                    ? "; a wire crosses the border of a scope only through a node"
                                    : "; a wire enters a scope only by a door, and leaves it only as its body"),
                    target,
                    source);
        } else if (isRegion(from)) {
            parents[to] = from;
        } else {
            parents[from] = to;
        }
    }

    private void checkNesting(Node start, Node[] reachedFrom) {
        Node owner = start;
        while (owner != null && reachedFrom[owner.index()] == null) {
            reachedFrom[owner.index()] = start;
            owner = around(owner).orElse(null);
        }
        if (owner != null && reachedFrom[owner.index()] == start) {
            fail(
                    ProofGraphs.describe(owner) + " lies inside its own scope",
                    owner.principal().orElse(owner.ports().get(0)));
        }
    }

    private static boolean isInsideNothing(Port port) {
        return port.spec().inside()
                && port.node().kind().hasDoors()
                && ProofGraphs.owner(port.node()).isEmpty();
    }

    private static int placeOf(Port port) {
        Node node = port.node();
        if (!port.spec().inside()) {
            return outside(node);
        }
        return 2 * (node.kind().hasDoors() ? ProofGraphs.owner(node).orElseThrow() : node).index() + 3;
    }

    private static int outside(Node node) {
        return node.has(NodeRole.BOUNDARY) ? OUTERMOST : 2 * node.index() + 2;
    }

    private static boolean isRegion(int place) {
        return (place & 1) == 1;
    }

    private Node nodeAt(int place) {
        return graph.nodes().get(place / 2 - 1);
    }

    private int find(int place) {
        int current = place;
        while (parents[current] != current) {
            parents[current] = parents[parents[current]];
            current = parents[current];
        }
        return current;
    }

    private String describe(int region) {
        return region == OUTERMOST ? "outside every scope" : "in the scope of " + ProofGraphs.describe(nodeAt(region));
    }

    private void fail(String message, Port... at) {
        if (flaw == null) {
            flaw = new Flaw<>(
                    ProblemCode.SCOPE,
                    message,
                    Stream.of(at)
                            .sorted(Comparator.comparing(port -> port.node().kind() == Kinds.FREE))
                            .map(PortId::of)
                            .toList());
        }
    }
}
