package org.proofgraph.logic.proof;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.Ports;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Kind;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;
import org.proofgraph.rewrite.graph.PortSpec;

/** A proof used by name: a node kind that takes its hypotheses and gives its conclusion, at any instance. */
public final class Lemma {
    private final Proof proof;
    private final Kind kind;

    public Lemma(String name, Proof proof) {
        this.proof = proof;
        Stream<PortSpec> premises = IntStream.rangeClosed(
                        1, proof.statement().hypotheses().size())
                .mapToObj(number -> PortSpec.taking("premise " + number));
        this.kind = new Kind(
                name,
                name,
                NodeRole.ORDINARY,
                Stream.concat(premises, Stream.of(Ports.RESULT)).toArray(PortSpec[]::new));
    }

    public String name() {
        return kind.name();
    }

    public Proof proof() {
        return proof;
    }

    public Kind kind() {
        return kind;
    }

    public int arity() {
        return kind.ports().size() - 1;
    }

    /** Whether it neither copies nor discards, whatever it was declared as. */
    public boolean isLinear() {
        return proof.scopedGraph().nodes().stream()
                .noneMatch(node -> node.kind() == Kinds.CONTRACTION || node.kind() == Kinds.WEAKENING);
    }

    /** Puts its graph, with the s nodes, in the place of a node of its kind. */
    public void unfold(Node use, Graph graph) {
        Graph body = proof.scopedGraph();
        Map<Port, Port> copies = graph.addCopies(body.nodesOldestFirst());
        for (int i = 0; i <= arity(); i++) {
            Port end = copies.get(body.boundary().get(i).ports().get(0));
            use.ports().get(i).spliceWith(end);
            graph.remove(end.node());
        }
        graph.remove(use);
    }
}
