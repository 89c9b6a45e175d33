package org.proofgraph.logic.graph;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.proofgraph.logic.walk.Agenda;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Orientation;
import org.proofgraph.rewrite.graph.Port;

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
        Orientation orientation = new Orientation(graph);
        Walk walk = new Walk(orientation);
        graph.boundary().stream()
                .filter(end -> orientation.giving(end).isEmpty())
                .forEach(walk::from);
        graph.nodesOldestFirst().forEach(walk::from);
        return new Dependencies(List.copyOf(walk.finished), walk.cycle);
    }

    private static final class Walk {
        private final Orientation orientation;
        private final Agenda agenda = new Agenda();
        private final Set<Node> started = new HashSet<>();
        private final Set<Node> finished = new LinkedHashSet<>();
        private final List<Port> path = new ArrayList<>();
        private List<Port> cycle = List.of();

        Walk(Orientation orientation) {
            this.orientation = orientation;
        }

        void from(Node node) {
            agenda.run(() -> visit(node));
        }

        private void visit(Node node) {
            if (started.add(node)) {
                List<Runnable> tasks = new ArrayList<>();
                for (Port port : node.ports()) {
                    port.peers().stream()
                            .filter(far -> dependsAt(port, far))
                            .forEach(far -> tasks.add(() -> cross(port, far)));
                }
                tasks.add(() -> finished.add(node));
                agenda.next(tasks.toArray(Runnable[]::new));
            } else if (!finished.contains(node) && cycle.isEmpty()) {
                cycle = path.stream().dropWhile(port -> port.node() != node).toList();
            }
        }

        private void cross(Port port, Port far) {
            path.add(port);
            agenda.next(() -> visit(far.node()), () -> path.remove(path.size() - 1));
        }

        private boolean dependsAt(Port port, Port far) {
            if (port.is(Kinds.IMP_I, Ports.LINK)) {
                return true;
            }
            return !orientation.gives(port)
                    && orientation.gives(far)
                    && !far.is(Kinds.IMP_I, Ports.LINK)
                    && !far.is(Kinds.IMP_I, Ports.BOUND);
        }
    }
}
