package org.proofgraph.logic.graph;

import java.util.ArrayList;
import java.util.List;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Orientation;
import org.proofgraph.graph.Port;

/**
 * The order in which the nodes of a graph depend on one another. A bound hypothesis is no dependency, and a ⊃I
 * depends on its s.
 *
 * @param order every node, after all that it depends on unless they form a cycle
 * @param cycle the ports along one cycle, each the one at which a node depends on the next; empty if there is none
 */
public record Dependencies(List<Node> order, List<Port> cycle) {

    public Dependencies {
        order = List.copyOf(order);
        cycle = List.copyOf(cycle);
    }

    /** Depth first from the conclusion, left premises before right ones. */
    public static Dependencies of(Graph graph) {
        return of(graph, new Orientation(graph));
    }

    public static Dependencies of(Graph graph, Orientation orientation) {
        Walk walk = new Walk(orientation, graph.nodes().size());
        graph.boundary().stream()
                .filter(end -> orientation.giving(end).isEmpty())
                .forEach(walk::from);
        graph.nodesOldestFirst().forEach(walk::from);
        return new Dependencies(walk.order, walk.cycle);
    }

    /** How far the walk has got among the edges of a node. */
    private static final class Visit {
        private final Node node;
        private final List<Port> ports;
        private int port;
        private int edge;

        Visit(Node node) {
            this.node = node;
            this.ports = node.ports();
        }

        Port port() {
            return ports.get(port);
        }

        /** Null after the last. */
        Port nextPeer() {
            while (port < ports.size() && edge == port().degree()) {
                port++;
                edge = 0;
            }
            return port < ports.size() ? port().peer(edge++) : null;
        }
    }

    private static final class Walk {
        private final Orientation orientation;
        private final boolean[] started;
        private final boolean[] finished;
        private final List<Node> order = new ArrayList<>();
        private final List<Visit> path = new ArrayList<>();
        private List<Port> cycle = List.of();

        Walk(Orientation orientation, int nodes) {
            this.orientation = orientation;
            this.started = new boolean[nodes];
            this.finished = new boolean[nodes];
        }

        void from(Node root) {
            reach(root);
            while (!path.isEmpty()) {
                Visit visit = path.get(path.size() - 1);
                Port far = visit.nextPeer();
                if (far == null) {
                    path.remove(path.size() - 1);
                    finished[visit.node.index()] = true;
                    order.add(visit.node);
                } else if (dependsAt(visit.port(), far)) {
                    reach(far.node());
                }
            }
        }

        private void reach(Node node) {
            if (!started[node.index()]) {
                started[node.index()] = true;
                path.add(new Visit(node));
            } else if (!finished[node.index()] && cycle.isEmpty()) {
                cycle = path.stream()
                        .map(Visit::port)
                        .dropWhile(port -> port.node() != node)
                        .toList();
            }
        }

        private boolean dependsAt(Port port, Port far) {
            if (port.isLink() && port.spec().gives()) {
                return true;
            }
            return !orientation.gives(port) && orientation.gives(far) && !far.isLink() && !far.isBound();
        }
    }
}
