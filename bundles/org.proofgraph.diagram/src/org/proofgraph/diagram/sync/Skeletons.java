package org.proofgraph.diagram.sync;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;

/** Graphs without their C, W and s nodes, which a term or a derivation supplies by itself. */
final class Skeletons {

    private Skeletons() {}

    /** A copy in which each input is wired straight to the output whose formula reaches it. */
    static Graph of(Graph graph) {
        Graph copy = graph.copy();
        List<Edge> wires = copy.nodesOldestFirst().stream()
                .filter(node -> !ProofGraphs.isBookkeeping(node))
                .flatMap(node -> node.ports().stream())
                .filter(port -> port.spec().takes())
                .flatMap(input -> ProofGraphs.origin(input).map(origin -> new Edge(origin, input)).stream())
                .toList();
        copy.nodesOldestFirst().stream().filter(ProofGraphs::isBookkeeping).forEach(copy::remove);
        wires.stream()
                .filter(wire -> !wire.target().isWired())
                .forEach(wire -> wire.source().connect(wire.target()));
        return copy;
    }

    /** Whether two graphs have nodes with the same ids, wired the same. */
    static boolean identical(Graph one, Graph other) {
        return wiring(one).equals(wiring(other));
    }

    private static Map<PortId, List<PortId>> wiring(Graph graph) {
        return graph.nodes().stream()
                .flatMap(node -> node.ports().stream())
                .collect(Collectors.toMap(
                        PortId::of,
                        port -> port.peers().stream().map(PortId::of).toList()));
    }
}
