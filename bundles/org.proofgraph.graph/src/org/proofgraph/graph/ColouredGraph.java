package org.proofgraph.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.proofgraph.model.NodeRole;

/**
 * A port graph as a plain coloured multigraph, with a vertex for each node, row and port. A node comes before its rows
 * and ports.
 */
final class ColouredGraph {
    static final long NO_NODE = -1;

    private static final int REFINEMENT_ROUNDS = 4;
    /** Among more neighbours than this, none is taken to stand out. */
    private static final int MAX_COMPARED = 16;

    /** Labels and details together say all that must be kept of a vertex. */
    private final String[] labels;

    private final String[] details;
    private final long[] nodeIds;
    /** By vertex: where its neighbours start. */
    private final int[] starts;

    private final int[] neighbours;
    private long[] colours;
    private int size;

    ColouredGraph(Graph graph) {
        int count = graph.nodes().stream()
                .mapToInt(node -> 1 + node.rows().size() + node.ports().size())
                .sum();
        labels = new String[count];
        details = new String[count];
        nodeIds = new long[count];
        starts = new int[count + 1];
        int[] vertices = new int[graph.nodes().size()];
        List<Node> nodes = Stream.concat(
                        graph.boundary().stream(), graph.nodes().stream().filter(node -> !node.has(NodeRole.BOUNDARY)))
                .toList();
        for (int i = 0; i < nodes.size(); i++) {
            vertices[nodes.get(i).index()] = size;
            addVertices(nodes.get(i), i < graph.boundary().size() ? Integer.toString(i) : null);
        }
        neighbours = new int[starts[count]];
        int[] filled = Arrays.copyOf(starts, count);
        nodes.forEach(node -> addEdges(node, vertices, filled));
        refineColours();
    }

    int size() {
        return size;
    }

    long nodeId(int vertex) {
        return nodeIds[vertex];
    }

    int degree(int vertex) {
        return starts[vertex + 1] - starts[vertex];
    }

    int neighbour(int vertex, int index) {
        return neighbours[starts[vertex] + index];
    }

    /** A hash of the vertex's surroundings: isomorphisms preserve it. */
    long colour(int vertex) {
        return colours[vertex];
    }

    long fingerprint() {
        return LongStream.of(colours).sum();
    }

    /** Whether a neighbour is known to be the only one of its colour. */
    boolean isDistinct(int vertex, int index) {
        for (int i = 0; i < degree(vertex); i++) {
            if (i == MAX_COMPARED || i != index && colours[neighbour(vertex, i)] == colours[neighbour(vertex, index)]) {
                return false;
            }
        }
        return true;
    }

    boolean resembles(int vertex, ColouredGraph other, int otherVertex) {
        return colours[vertex] == other.colours[otherVertex]
                && nodeIds[vertex] == NO_NODE == (other.nodeIds[otherVertex] == NO_NODE)
                && Objects.equals(labels[vertex], other.labels[otherVertex])
                && Objects.equals(details[vertex], other.details[otherVertex])
                && degree(vertex) == other.degree(otherVertex);
    }

    int edgesBetween(int one, int other) {
        if (degree(one) > degree(other)) {
            return edgesBetween(other, one);
        }
        int edges = 0;
        for (int i = starts[one]; i < starts[one + 1]; i++) {
            edges += neighbours[i] == other ? 1 : 0;
        }
        return edges;
    }

    /** @param place on the boundary, or null */
    private void addVertices(Node node, String place) {
        addVertex(
                node.kind().name(),
                place,
                node.id(),
                node.fixedPorts().size() + node.rows().size());
        addVertices(node.fixedPorts());
        for (Row row : node.rows()) {
            addVertex(null, null, NO_NODE, 1 + row.ports().size());
            addVertices(row.ports());
        }
    }

    private void addVertices(List<Port> ports) {
        ports.forEach(port -> addVertex(port.spec().name(), port.state(), NO_NODE, 1 + port.degree()));
    }

    private void addVertex(String label, String detail, long nodeId, int degree) {
        labels[size] = label;
        details[size] = detail;
        nodeIds[size] = nodeId;
        starts[size + 1] = starts[size] + degree;
        size++;
    }

    private void addEdges(Node node, int[] vertices, int[] filled) {
        int own = vertices[node.index()];
        for (Row row : node.rows()) {
            link(own, vertex(row, vertices), filled);
        }
        for (Port port : node.ports()) {
            int vertex = vertex(port, vertices);
            link(port.row().isEmpty() ? own : vertex(port.row().get(), vertices), vertex, filled);
            for (int i = 0; i < port.degree(); i++) {
                neighbours[filled[vertex]++] = vertex(port.peer(i), vertices);
            }
        }
    }

    private void link(int one, int other, int[] filled) {
        neighbours[filled[one]++] = other;
        neighbours[filled[other]++] = one;
    }

    private static int vertex(Row row, int[] vertices) {
        return vertices[row.node().index()]
                + 1
                + row.node().fixedPorts().size()
                + row.place() * (1 + row.ports().size());
    }

    private static int vertex(Port port, int[] vertices) {
        Optional<Row> row = port.row();
        return row.isEmpty()
                ? vertices[port.node().index()] + 1 + port.node().fixedPorts().indexOf(port)
                : vertex(row.get(), vertices) + 1 + row.get().ports().indexOf(port);
    }

    private void refineColours() {
        colours = new long[size];
        Arrays.setAll(
                colours,
                vertex -> scramble(31L * Objects.hashCode(labels[vertex]) + Objects.hashCode(details[vertex])));
        for (int round = 0; round < REFINEMENT_ROUNDS; round++) {
            long[] previous = colours;
            colours = new long[size];
            for (int vertex = 0; vertex < size; vertex++) {
                long sum = 31 * previous[vertex];
                for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
                    sum += previous[neighbours[i]];
                }
                colours[vertex] = scramble(sum);
            }
        }
    }

    private static long scramble(long value) {
        return Long.rotateLeft(value * 0x9E3779B97F4A7C15L, Integer.SIZE);
    }
}
