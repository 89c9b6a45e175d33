package org.proofgraph.logic.graph;

import java.util.List;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.HeapBudget;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Row;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/**
 * Builds a graph from its conclusion upward. Each operation supplies a port that needs a wire, and returns what it
 * needs in turn.
 */
public final class GraphBuilder {
    /** The most nodes and doors that a declaration may unfold to. */
    public static final int MAX_SIZE = HeapBudget.allows(2_000_000, 1_200);

    private final Graph graph;

    public GraphBuilder(Graph graph) {
        this.graph = graph;
    }

    /** @throws TooLargeException if the graph has outgrown {@link #MAX_SIZE} */
    public static void checkSize(Graph graph) {
        if (graph.size() > MAX_SIZE) {
            throw new TooLargeException("the graph", MAX_SIZE, "nodes and doors");
        }
    }

    /** Supplies the port with the conclusion of a new logical node. */
    public Node conclude(Kind kind, Port use) {
        checkSize(graph);
        Node node = graph.add(kind);
        node.port(Ports.RESULT).connect(use);
        return node;
    }

    public Port weaken() {
        return graph.add(Kinds.WEAKENING).port(Ports.INPUT);
    }

    public Port contract(Port first, Port second) {
        Node node = graph.add(Kinds.CONTRACTION);
        node.port(Ports.FIRST).connect(first);
        node.port(Ports.SECOND).connect(second);
        return node.port(Ports.INPUT);
    }

    /** Supplies any number of ports from one: by a W, a wire, or a balanced tree of C. */
    public Port share(List<Port> uses) {
        if (uses.size() < 2) {
            return uses.isEmpty() ? weaken() : uses.get(0);
        }
        int half = (uses.size() + 1) / 2;
        return contract(share(uses.subList(0, half)), share(uses.subList(half, uses.size())));
    }

    /** Supplies a port inside the scope of a ⊃I through a new door. The first door brings the s with it. */
    public Port door(Node introduction, Port use) {
        checkSize(graph);
        Node scope = ProofGraphs.scope(introduction).orElseGet(() -> {
            Node added = graph.add(Kinds.SCOPE);
            introduction.port(Ports.LINK).connect(added.port(Ports.OWNER));
            return added;
        });
        Row door = graph.addRow(scope);
        door.port(Ports.INNER).connect(use);
        return door.port(Ports.OUTER);
    }
}
