package org.proofgraph.logic.graph;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** The nested regions that the wires of a graph fall into: the outermost one, and one inside each ⊃I. */
public final class Regions {
    private final Graph graph;
    private final Node outermost;
    private final Map<Place, Place> parents;
    private Flaw<List<PortId>> flaw;

    /** Where some ports of a node lie. Named places are the roots of their classes. */
    private record Place(Node node, boolean named) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && node == place.node && named == place.named;
        }

        @Override
        public int hashCode() {
            return 2 * node.hashCode() + (named ? 1 : 0);
        }
    }

    /** @param order the nodes as {@link Dependencies} orders them */
    public Regions(Graph graph, List<Node> order) {
        this.graph = graph;
        outermost = ProofGraphs.conclusion(graph).node();
        parents = new HashMap<>(2 * order.size());
        // From the conclusion up, so that the blame falls on the wire that leaves a hypothesis.
        for (int i = order.size() - 1; i >= 0 && flaw == null; i--) {
            for (Port port : order.get(i).ports()) {
                if (port.spec().gives()) {
                    port.peers().forEach(far -> join(port, far));
                }
            }
        }
        Set<Node> nested = new HashSet<>();
        order.stream().filter(node -> node.kind() == Kinds.IMP_I).forEach(node -> checkNesting(node, nested));
    }

    /** Why the regions are not properly nested, if they are not. */
    public Optional<Flaw<List<PortId>>> flaw() {
        return Optional.ofNullable(flaw);
    }

    /** The innermost ⊃I whose scope holds the node. A part that is wired to nothing else is in none. */
    public Optional<Node> around(Node node) {
        Place place = find(outside(node));
        return Optional.of(place.node()).filter(owner -> place.named() && owner != outermost);
    }

    /**
     * The owner of the innermost scope round each node that lies in one.
     *
     * @param target the graph of these regions, or the linear one that it is a copy of
     */
    public Map<Node, Node> scopesIn(Graph target) {
        List<Node> own = target == graph ? graph.nodes() : graph.nodesOldestFirst();
        List<Node> images = target == graph ? own : target.nodesOldestFirst();
        Map<Node, Node> scopes = new HashMap<>(2 * images.size());
        for (int i = 0; i < images.size(); i++) {
            Node image = images.get(i);
            around(own.get(i)).ifPresent(owner -> scopes.put(image, images.get(owner.index())));
        }
        return scopes;
    }

    private void join(Port source, Port target) {
        if (ProofGraphs.isLink(source) != ProofGraphs.isLink(target)) {
            fail(
                    "a link must join a ⊃I to an s, but this wire joins " + ProofGraphs.describe(source) + " to "
                            + ProofGraphs.describe(target),
                    target,
                    source);
            return;
        }
        if (source.is(Kinds.SCOPE, Ports.INNER)
                && ProofGraphs.owner(source.node()).isEmpty()) {
            // An s with no ⊃I has no inside. What is wrong with its link is reported, and is the better message.
            return;
        }
        Place from = find(placeOf(source));
        Place to = find(placeOf(target));
        if (from.equals(to)) {
            return;
        }
        if (from.named() && to.named()) {
            fail(
                    ProofGraphs.describe(source) + " lies " + describe(from) + ", but is used " + describe(to)
                            + "; a wire enters a scope only by a door, and leaves it only as its body",
                    target,
                    source);
        } else if (from.named()) {
            parents.put(to, from);
        } else {
            parents.put(from, to);
        }
    }

    private void checkNesting(Node introduction, Set<Node> nested) {
        Set<Node> chain = new HashSet<>();
        Optional<Node> current = Optional.of(introduction);
        for (; current.isPresent() && !nested.contains(current.get()); current = around(current.get())) {
            if (!chain.add(current.get())) {
                fail(
                        ProofGraphs.describe(current.get()) + " lies inside its own scope",
                        current.get().port(Ports.RESULT));
                break;
            }
        }
        nested.addAll(chain);
    }

    private Place placeOf(Port port) {
        if (port.is(Kinds.IMP_I, Ports.BODY) || port.is(Kinds.IMP_I, Ports.BOUND)) {
            return new Place(port.node(), true);
        }
        if (port.is(Kinds.SCOPE, Ports.INNER)) {
            return new Place(ProofGraphs.owner(port.node()).orElse(port.node()), true);
        }
        return outside(port.node());
    }

    private Place outside(Node node) {
        return node.has(NodeRole.BOUNDARY) ? new Place(outermost, true) : new Place(node, false);
    }

    private Place find(Place place) {
        Place current = place;
        for (Place parent = parents.get(current); parent != null; parent = parents.get(current)) {
            Place grandparent = parents.getOrDefault(parent, parent);
            if (grandparent != parent) {
                parents.put(current, grandparent);
            }
            current = grandparent;
        }
        return current;
    }

    private String describe(Place place) {
        return place.node() == outermost
                ? "outside every scope"
                : "in the scope of " + ProofGraphs.describe(place.node());
    }

    private void fail(String message, Port... at) {
        if (flaw == null) {
            flaw = new Flaw<>(
                    ProblemCode.SCOPE, message, Stream.of(at).map(PortId::of).toList());
        }
    }
}
