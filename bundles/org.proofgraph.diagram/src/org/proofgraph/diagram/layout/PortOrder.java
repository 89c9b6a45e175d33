package org.proofgraph.diagram.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.walk.Agenda;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** Ranks ports by where their wires end up when the graph is read as a term, from left to right. */
final class PortOrder {
    private final Map<Port, Double> ranks = new HashMap<>();
    private final Map<Node, Double> middles = new HashMap<>();

    private final VisibleGraph visible;

    PortOrder(VisibleGraph visible) {
        this.visible = visible;

        Agenda agenda = new Agenda();
        Set<Node> visited = new HashSet<>();
        visible.drawing().graph().boundary().stream()
                .flatMap(end -> visible.orientation().taking(end).stream())
                .forEach(root -> agenda.run(() -> number(root, agenda, visited)));
        List<Node> nodes = visible.nodes();
        nodes.stream()
                .filter(node -> node.kind() == Kinds.WEAKENING)
                .map(node -> node.port(Ports.INPUT))
                .filter(input -> input.isWired() && input.peer().spec().equals(Ports.RESULT))
                .forEach(input -> agenda.run(() -> number(input, agenda, visited)));
        for (int i = nodes.size() - 1; i >= 0; i--) {
            if (nodes.get(i).kind() == Kinds.CONTRACTION || nodes.get(i).kind() == Kinds.SCOPE) {
                nodes.get(i)
                        .ports()
                        .forEach(output -> ProofGraphs.passedOn(output)
                                .ifPresent(input -> ranks.merge(input, of(output), (one, other) -> (one + other) / 2)));
            }
        }
    }

    /** Whether the graph is a net, whose ports have no order. */
    boolean isOfNet() {
        return visible.drawing().isNet();
    }

    boolean hasRegions() {
        return visible.hasRegions();
    }

    /** A wire that leads to no premise ranks leftmost. */
    double of(Port output) {
        return output.isWired() ? ranks.getOrDefault(output.peer(), -1.0) : -1;
    }

    /** The rank halfway across all that a logical node is concluded from. */
    double middleAbove(Node node) {
        return middles.getOrDefault(node, 0.0);
    }

    private void number(Port input, Agenda agenda, Set<Node> visited) {
        ranks.put(input, (double) ranks.size());
        Optional<Port> source = input.peers().stream().findFirst();
        for (int hops = 0;
                hops < LayoutInput.MAX_SIZE
                        && source.flatMap(ProofGraphs::passedOn).isPresent();
                hops++) {
            source = source.flatMap(ProofGraphs::passedOn)
                    .flatMap(port -> port.peers().stream().findFirst());
        }
        source.filter(port -> port.spec().equals(Ports.RESULT) && visited.add(port.node()))
                .ifPresent(port -> {
                    int first = ranks.size();
                    agenda.next(() -> middles.put(port.node(), (first + ranks.size() - 1) / 2.0));
                    agenda.next(port.node().ports().stream()
                            .filter(each -> each.spec().takes())
                            .<Runnable>map(premise -> () -> number(premise, agenda, visited))
                            .toArray(Runnable[]::new));
                });
    }
}
