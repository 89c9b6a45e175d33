package org.proofgraph.logic.proof;

import java.util.List;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;

/** Any graph over a user's signature is a net. In an interaction net, each port has one wire. */
final class NetCriterion {

    private static final int MAX_FLAWS = 100;

    private NetCriterion() {}

    static Verdict check(Graph graph, NetSignature signature) {
        List<Flaw<List<PortId>>> flaws = graph.nodesOldestFirst().stream()
                .flatMap(node -> node.ports().stream())
                .filter(port -> signature.interaction() && port.peers().size() != 1)
                .limit(MAX_FLAWS)
                .map(port -> new Flaw<>(
                        ProblemCode.OPEN_PORT,
                        ProofGraphs.describe(port) + " has "
                                + (port.isWired() ? port.peers().size() + " wires" : "no wire")
                                + ", but in an interaction net each port has one",
                        List.of(PortId.of(port))))
                .toList();
        return flaws.isEmpty() ? new Verdict.Net() : new Verdict.Invalid(flaws);
    }
}
