package org.proofgraph.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofgraph.model.Direction;

/**
 * Which way the ports of a graph face. A node whose ports may face either way has its principal port on one side and
 * the rest on the other, and faces as its neighbours require; where none does, its principal port takes.
 */
public final class Orientation {
    private final Map<Node, Boolean> principalGives = new HashMap<>();

    public Orientation(Graph graph) {
        Map<Kind, Boolean> facesEitherWay = new HashMap<>();
        List<Node> undirected = graph.nodes().stream()
                .filter(node -> facesEitherWay.computeIfAbsent(
                        node.kind(),
                        kind -> kind.fixedPorts().stream().anyMatch(port -> port.direction() == Direction.EITHER)))
                .sorted(Comparator.comparingLong(Node::id))
                .toList();
        for (Node node : undirected) {
            for (Port port : node.ports()) {
                port.peers().stream()
                        .filter(far -> isUndirected(port) && !isUndirected(far))
                        .forEach(far -> spread(port, far.spec().takes()));
            }
        }
        undirected.forEach(
                node -> spread(node.ports().get(0), !node.ports().get(0).spec().principal()));
    }

    public boolean gives(Port port) {
        if (isUndirected(port)) {
            return principalGives.getOrDefault(port.node(), false)
                    == port.spec().principal();
        }
        return port.spec().gives();
    }

    /** The same edge, from its giving end if it has one. */
    public Edge directed(Edge edge) {
        return gives(edge.source()) ? edge : edge.reversed();
    }

    public List<Port> taking(Node node) {
        return facing(node, false);
    }

    public List<Port> giving(Node node) {
        return facing(node, true);
    }

    private List<Port> facing(Node node, boolean gives) {
        List<Port> ports = new ArrayList<>(node.ports());
        ports.removeIf(port -> gives(port) != gives);
        return Collections.unmodifiableList(ports);
    }

    private void spread(Port start, boolean gives) {
        Deque<Node> pending = new ArrayDeque<>();
        decide(start, gives, pending);
        while (!pending.isEmpty()) {
            for (Port port : pending.pop().ports()) {
                port.peers().stream()
                        .filter(Orientation::isUndirected)
                        .forEach(far -> decide(far, !gives(port), pending));
            }
        }
    }

    private void decide(Port port, boolean gives, Deque<Node> pending) {
        if (principalGives.putIfAbsent(port.node(), gives == port.spec().principal()) == null) {
            pending.push(port.node());
        }
    }

    private static boolean isUndirected(Port port) {
        return port.spec().direction() == Direction.EITHER;
    }
}
