package org.proofgraph.logic.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.logic.walk.Fold;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/**
 * A node whose conclusion is eliminated at once, perhaps beyond some doors and C nodes, though a rule could remove or
 * move the elimination: an introduction, a ∨E or a ⊥E.
 */
public record Detour(Node introduction, Node elimination) {

    /** For each port that takes a formula apart: the kinds that introduce one. */
    private static final Map<PortSpec, List<Kind>> INTRODUCTIONS = Map.of(
            Ports.FUNCTION,
            List.of(Kinds.IMP_I),
            Ports.PAIR,
            List.of(Kinds.AND_I),
            Ports.DISJUNCTION,
            List.of(Kinds.OR_I1, Kinds.OR_I2),
            Ports.FALSITY,
            List.of(),
            Ports.LEFT_BRANCH,
            List.of(),
            Ports.RIGHT_BRANCH,
            List.of());

    /** The graph must be a proof. */
    public static Optional<Detour> find(Graph graph) {
        Fold<Port, Port> origin = new Fold<>(
                output -> ProofGraphs.passedOn(output).map(Port::peer).stream().toList(),
                (output, earlier) -> earlier.isEmpty() ? output : earlier.get(0));
        for (Node node : graph.nodesOldestFirst()) {
            for (Port major : node.fixedPorts()) {
                if (INTRODUCTIONS.containsKey(major.spec()) && makesDetour(origin.apply(major.peer()), major)) {
                    return Optional.of(new Detour(origin.apply(major.peer()).node(), node));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the paper has a rule for it. */
    public boolean isOfThePaper() {
        return introduction.kind() == Kinds.IMP_I || introduction.kind() == Kinds.AND_I;
    }

    private static boolean makesDetour(Port source, Port major) {
        Kind kind = source.node().kind();
        return source.spec().equals(Ports.RESULT)
                && (kind == Kinds.OR_E
                        || kind == Kinds.FALSE_E
                        || INTRODUCTIONS.get(major.spec()).contains(kind));
    }
}
