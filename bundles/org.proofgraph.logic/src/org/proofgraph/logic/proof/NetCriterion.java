package org.proofgraph.logic.proof;

import java.util.ArrayList;
import java.util.List;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.graph.Regions;

/**
 * Any graph over a user's signature is a net, as long as its scopes nest. In an interaction net, each port has one
 * wire.
 */
final class NetCriterion {
    private static final int MAX_FLAWS = 100;

    private NetCriterion() {}

    static Verdict check(Graph graph, NetSignature signature) {
        List<Flaw<List<PortId>>> flaws = new ArrayList<>();
        if (signature.interaction()) {
            graph.nodesOldestFirst().stream()
                    .flatMap(node -> node.ports().stream())
                    .filter(port -> port.degree() != 1)
                    .limit(MAX_FLAWS)
                    .forEach(port -> flaws.add(miswired(port)));
        } else if (signature.kinds().stream().anyMatch(Kind::ownsScope)) {
            new Regions(graph, graph.nodesOldestFirst()).flaw().ifPresent(flaws::add);
        }
        return flaws.isEmpty() ? new Verdict.Net() : new Verdict.Invalid(flaws);
    }

    private static Flaw<List<PortId>> miswired(Port port) {
        return new Flaw<>(
                ProblemCode.OPEN_PORT,
                ProofGraphs.describe(port) + " has " + (port.isWired() ? port.degree() + " wires" : "no wire")
                        + ", but in an interaction net each port has one",
                "",
                !port.isWired(),
                List.of(PortId.of(port)));
    }
}
