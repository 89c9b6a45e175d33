package org.proofgraph.rewrite.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

import org.proofgraph.model.NodeRole;

/** A port graph as a plain coloured multigraph, with a vertex for each node, row and port. */
final class Skeleton {
    private static final int REFINEMENT_ROUNDS = 4;

    private final List<Object> labels = new ArrayList<>();
    private final List<List<Integer>> neighbours = new ArrayList<>();
    private final Map<Integer, Long> nodeIds = new HashMap<>();
    private long[] colours;

    Skeleton(Graph graph) {
        Map<Port, Integer> portVertices = new IdentityHashMap<>();
        for (int i = 0; i < graph.boundary().size(); i++) {
            Node node = graph.boundary().get(i);
            addNode(node, List.of(node.kind().name(), i), portVertices);
        }
        graph.nodes().stream()
                .filter(node -> !node.has(NodeRole.BOUNDARY))
                .forEach(node -> addNode(node, node.kind().name(), portVertices));
        graph.edges().forEach(edge -> link(portVertices.get(edge.source()), portVertices.get(edge.target())));
        refineColours();
    }

    int size() {
        return labels.size();
    }

    /** For the vertices that stand for nodes. */
    Map<Integer, Long> nodeIds() {
        return nodeIds;
    }

    List<Integer> neighbours(int vertex) {
        return neighbours.get(vertex);
    }

    /** A hash of the vertex's surroundings: isomorphisms preserve it. */
    long colour(int vertex) {
        return colours[vertex];
    }

    boolean resembles(int vertex, Skeleton other, int otherVertex) {
        return colours[vertex] == other.colours[otherVertex]
                && labels.get(vertex).equals(other.labels.get(otherVertex))
                && neighbours(vertex).size() == other.neighbours(otherVertex).size();
    }

    int edgesBetween(int one, int other) {
        return neighbours(one).size() <= neighbours(other).size()
                ? Collections.frequency(neighbours(one), other)
                : Collections.frequency(neighbours(other), one);
    }

    private void addNode(Node node, Object label, Map<Port, Integer> portVertices) {
        int vertex = addVertex(label);
        nodeIds.put(vertex, node.id());
        addPorts(vertex, node.fixedPorts(), portVertices);
        for (Row row : node.rows()) {
            int rowVertex = addVertex(List.of());
            link(vertex, rowVertex);
            addPorts(rowVertex, row.ports(), portVertices);
        }
    }

    private void addPorts(int owner, List<Port> ports, Map<Port, Integer> portVertices) {
        for (Port port : ports) {
            int vertex = addVertex(List.of(port.spec().name(), port.state()));
            link(owner, vertex);
            portVertices.put(port, vertex);
        }
    }

    private int addVertex(Object label) {
        labels.add(label);
        neighbours.add(new ArrayList<>(2));
        return size() - 1;
    }

    private void link(int one, int other) {
        neighbours(one).add(other);
        neighbours(other).add(one);
    }

    private void refineColours() {
        colours = labels.stream().mapToLong(label -> scramble(label.hashCode())).toArray();
        for (int round = 0; round < REFINEMENT_ROUNDS; round++) {
            long[] previous = colours;
            colours = new long[size()];
            Arrays.setAll(
                    colours,
                    vertex -> scramble(31 * previous[vertex]
                            + neighbours(vertex).stream()
                                    .mapToLong(far -> previous[far])
                                    .sum()));
        }
    }

    private static long scramble(long value) {
        return Long.rotateLeft(value * 0x9E3779B97F4A7C15L, Integer.SIZE);
    }
}
