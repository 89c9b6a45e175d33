package org.proofgraph.logic.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.walk.Agenda;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** Adds and removes the s nodes that a linear graph leaves out. */
public final class LinearScopes {
    private final Graph graph;
    private final Agenda agenda = new Agenda();
    private final Set<Node> visited = new HashSet<>();
    private final List<Node> enclosing = new ArrayList<>();

    private LinearScopes(Graph graph) {
        this.graph = graph;
    }

    /**
     * A copy in which each hypothesis reaches its use through doors. One that escapes its ⊃I is left as it is, for
     * {@link Regions} to find. The graph must have no C, W or s.
     */
    public static Graph added(Graph linear) {
        LinearScopes scopes = new LinearScopes(linear.copy());
        scopes.agenda.run(() -> scopes.visit(ProofGraphs.conclusion(scopes.graph)));
        return scopes.graph;
    }

    /** Turns each door into a plain wire. */
    public static void remove(Graph graph) {
        for (Node node : graph.nodesOldestFirst()) {
            if (node.kind() == Kinds.SCOPE) {
                node.rows().forEach(door -> door.port(Ports.OUTER).spliceWith(door.port(Ports.INNER)));
                graph.remove(node);
            }
        }
    }

    private void visit(Port use) {
        if (!use.isWired()) {
            return;
        }
        Port source = use.peer();
        Node node = source.node();
        if (node.kind() == Kinds.HYPOTHESIS) {
            leadThroughDoors(source, use, 0);
        } else if (source.isBound()) {
            int binder = enclosing.lastIndexOf(node);
            leadThroughDoors(source, use, binder < 0 ? enclosing.size() : binder + 1);
        } else if (source.spec().principal() && visited.add(node)) {
            if (node.kind().ownsScope()) {
                enclosing.add(node);
                agenda.next(() -> enclosing.remove(enclosing.size() - 1));
            }
            node.fixedPorts().stream()
                    .filter(port -> port.spec().takes())
                    .forEach(port -> agenda.next(() -> visit(port)));
        }
    }

    private void leadThroughDoors(Port source, Port use, int outermostEntered) {
        source.disconnect(use);
        Port needy = use;
        for (int i = enclosing.size() - 1; i >= outermostEntered; i--) {
            needy = new GraphBuilder(graph).door(enclosing.get(i), needy);
        }
        source.connect(needy);
    }
}
