package org.proofgraph.logic.graph;

import java.util.Optional;

import org.proofgraph.logic.walk.Fold;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;

/** An introduction whose conclusion is eliminated at once, perhaps beyond some doors and C nodes. */
public record Detour(Node introduction, Node elimination) {

    /** The graph must be a proof. */
    public static Optional<Detour> find(Graph graph) {
        Fold<Port, Port> origin = new Fold<>(
                output -> Anatomy.passedOn(output).map(Port::peer).stream().toList(),
                (output, earlier) -> earlier.isEmpty() ? output : earlier.get(0));
        for (Node node : graph.nodesOldestFirst()) {
            boolean applies = node.kind() == Kinds.IMP_E;
            if (applies || node.kind() == Kinds.AND_E1 || node.kind() == Kinds.AND_E2) {
                Port source = origin.apply(
                        node.port(applies ? Ports.FUNCTION : Ports.PAIR).peer());
                if (source.is(applies ? Kinds.IMP_I : Kinds.AND_I, Ports.RESULT)) {
                    return Optional.of(new Detour(source.node(), node));
                }
            }
        }
        return Optional.empty();
    }
}
