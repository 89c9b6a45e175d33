package org.proofgraph.rewrite.tactic;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.model.NodeRole;

/** An expression for a set of nodes. No boundary node is ever in one. */
@FunctionalInterface
public interface Subgraph {

    Subgraph EMPTY = (situation, run) -> Set.of();
    Subgraph WHOLE = where(graph -> node -> true);
    Subgraph POSITION =
            (situation, run) -> select(run.nodes(WHOLE, situation), node -> situation.isInPosition(node.id()));
    Subgraph BANNED = (situation, run) ->
            select(run.nodes(WHOLE, situation), node -> situation.banned().contains(node.id()));

    /** Only for the interpreter to call, which counts the calls. */
    Set<Node> evaluate(LocatedGraph situation, Interpreter run);

    /** The nodes that pass a test, which is made once for each graph. */
    static Subgraph where(Function<Graph, Predicate<Node>> test) {
        return (situation, run) -> {
            Graph graph = run.graph(situation);
            return select(graph.nodes(), test.apply(graph));
        };
    }

    default Subgraph union(Subgraph other) {
        return (situation, run) -> Stream.concat(
                        run.nodes(this, situation).stream(), run.nodes(other, situation).stream())
                .collect(Collectors.toSet());
    }

    default Subgraph intersection(Subgraph other) {
        return (situation, run) -> select(run.nodes(this, situation), run.nodes(other, situation)::contains);
    }

    default Subgraph minus(Subgraph other) {
        return (situation, run) ->
                select(run.nodes(this, situation), Predicate.not(run.nodes(other, situation)::contains));
    }

    default Subgraph filtered(Predicate<Node> test) {
        return (situation, run) -> select(run.nodes(this, situation), test);
    }

    /** One of these nodes, chosen at random. */
    default Subgraph anyOne() {
        return (situation, run) -> run.anyOf(run.nodes(this, situation).stream()
                        .sorted(Comparator.comparingLong(Node::id))
                        .toList())
                .map(Set::of)
                .orElse(Set.of());
    }

    /** The nodes outside this subgraph that some of its ports are wired to. */
    default Subgraph neighbours(Predicate<Port> via) {
        return (situation, run) -> {
            Set<Node> own = run.nodes(this, situation);
            return select(own.stream().flatMap(node -> beyond(node, via)).toList(), node -> !own.contains(node));
        };
    }

    /** The nodes at the end of any path of one wire or more that starts here, and leaves each node by such a port. */
    default Subgraph reach(Predicate<Port> via) {
        return (situation, run) -> {
            Set<Node> reached = new HashSet<>();
            Deque<Node> pending = new ArrayDeque<>(run.nodes(this, situation));
            while (!pending.isEmpty()) {
                beyond(pending.pop(), via)
                        .filter(node -> !node.has(NodeRole.BOUNDARY) && reached.add(node))
                        .forEach(pending::push);
            }
            return reached;
        };
    }

    private static Stream<Node> beyond(Node node, Predicate<Port> via) {
        return node.ports().stream()
                .filter(via)
                .flatMap(port -> port.peers().stream())
                .map(Port::node);
    }

    private static Set<Node> select(Collection<Node> nodes, Predicate<Node> test) {
        return nodes.stream()
                .filter(node -> !node.has(NodeRole.BOUNDARY) && test.test(node))
                .collect(Collectors.toSet());
    }
}
