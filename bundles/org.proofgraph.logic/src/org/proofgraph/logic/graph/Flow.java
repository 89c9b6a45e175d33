package org.proofgraph.logic.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Row;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** Where the formulas of a graph go, whatever doors it has or lacks. */
public final class Flow {
    private final Graph graph;

    public Flow(Graph graph) {
        this.graph = graph;
    }

    /**
     * A way by which a bound hypothesis reaches the conclusion without passing the body of its ⊃I, so that no doors
     * can mend it.
     */
    public Optional<List<Edge>> escape() {
        return graph.nodesOldestFirst().stream()
                .filter(node -> node.kind().ownsScope())
                .flatMap(binder -> binder.port(Ports.BOUND).peers().stream()
                        .flatMap(use -> wayOut(new Edge(binder.port(Ports.BOUND), use), binder).stream()))
                .findFirst();
    }

    /** Says how a hypothesis escapes. */
    public static String describe(List<Edge> escape) {
        String by = escape.stream()
                .skip(1)
                .map(wire -> wire.source().node())
                .filter(node -> !ProofGraphs.isBookkeeping(node))
                .limit(3)
                .map(ProofGraphs::describe)
                .collect(Collectors.joining(", "));
        return ProofGraphs.describe(escape.get(0).source()) + " reaches the conclusion"
                + (by.isEmpty() ? "" : " by " + by) + " without passing the body of that ⊃I";
    }

    /** The shortest way from a wire to the conclusion that avoids the body of a ⊃I. */
    public Optional<List<Edge>> wayOut(Edge start, Node binder) {
        Map<Port, Edge> arrivals = new HashMap<>(Map.of(start.target(), start));
        Map<Edge, Edge> previous = new HashMap<>();
        Deque<Edge> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            Edge wire = pending.remove();
            if (wire.target().node().kind() == Kinds.CONCLUSION) {
                Deque<Edge> way = new ArrayDeque<>();
                Stream.iterate(wire, Objects::nonNull, previous::get).forEach(way::push);
                return Optional.of(List.copyOf(way));
            }
            for (Edge next : wire.target() == binder.port(Ports.BODY) ? List.<Edge>of() : onward(wire.target())) {
                if (arrivals.putIfAbsent(next.target(), next) == null) {
                    previous.put(next, wire);
                    pending.add(next);
                }
            }
        }
        return Optional.empty();
    }

    /** The node of an input, and all that depend on it. */
    public static Set<Node> dependants(Port input) {
        Set<Node> reached = new HashSet<>(Set.of(input.node()));
        Deque<Node> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            Stream<Node> users = node.ports().stream()
                    .filter(Flow::carriesOn)
                    .flatMap(port -> port.peers().stream())
                    .map(Port::node);
            Stream.concat(users, node.kind() == Kinds.SCOPE ? ProofGraphs.owner(node).stream() : Stream.empty())
                    .filter(reached::add)
                    .forEach(pending::add);
        }
        return reached;
    }

    /**
     * For each output, the ⊃I nodes whose bound hypotheses it depends on and has not discharged.
     *
     * @param extra further ones that a ⊃I is to count as depending on
     */
    public Map<Port, Set<Node>> assumptions(Map<Node, Set<Node>> extra) {
        Map<Port, Set<Node>> open = new HashMap<>();
        List<Node> order = Dependencies.of(graph).order();
        order.stream()
                .filter(node -> node.kind().ownsScope())
                .forEach(binder -> open.put(binder.port(Ports.BOUND), Set.of(binder)));
        for (Node node : order) {
            for (Port output : node.ports().stream().filter(Flow::carriesOn).toList()) {
                Set<Node> binders = new LinkedHashSet<>(extra.getOrDefault(node, Set.of()));
                ProofGraphs.passedOn(output).map(List::of).orElse(node.ports()).stream()
                        .filter(port -> port.spec().takes())
                        .flatMap(input -> input.peers().stream())
                        .forEach(source -> binders.addAll(open.getOrDefault(source, Set.of())));
                binders.remove(node);
                open.put(output, binders);
            }
        }
        return open;
    }

    private static List<Edge> onward(Port input) {
        return input.row().map(Row::ports).orElse(input.node().fixedPorts()).stream()
                .filter(Flow::carriesOn)
                .flatMap(output -> output.peers().stream().map(use -> new Edge(output, use)))
                .toList();
    }

    private static boolean carriesOn(Port port) {
        return port.spec().gives() && !port.isLink() && !port.isBound();
    }
}
