package org.proofgraph.dsl.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.Naming;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.NodeRole;

/** Prints a net as a {@code graph} declaration. */
public final class NetPrinter implements LinePrinter {

    private final Graph graph;
    private final Map<Node, String> nodes = new HashMap<>();
    private final Map<Port, List<String>> wires = new HashMap<>();
    private final List<String> joins = new ArrayList<>();

    /** @param naming the names to keep; whatever it leaves out gets a new one */
    public NetPrinter(Graph graph, Naming naming) {
        this.graph = graph;
        Names nodeNames = new Names();
        Names wireNames = new Names();
        graph.boundary()
                .forEach(free -> nodes.put(free, wireNames.claim(naming.nodes().getOrDefault(free.id(), free.name()))));
        order().stream()
                .filter(node -> naming.nodes().containsKey(node.id()))
                .forEach(node -> nodes.put(node, nodeNames.claim(naming.nodes().get(node.id()))));
        order().forEach(node -> nodes.computeIfAbsent(node, unnamed -> nodeNames.fresh("n")));
        List<Edge> unnamed = new ArrayList<>();
        for (Edge edge : graph.edges()) {
            if (isFree(edge.source()) && isFree(edge.target())) {
                joins.add(nodes.get(edge.source().node()) + " = "
                        + nodes.get(edge.target().node()));
            } else {
                Stream.of(edge.source(), edge.target())
                        .filter(NetPrinter::isFree)
                        .map(end -> nodes.get(end.node()))
                        .findFirst()
                        .or(() -> written(edge.source(), naming).stream()
                                .filter(written(edge.target(), naming)::contains)
                                .filter(wireNames::take)
                                .findFirst())
                        .ifPresentOrElse(name -> name(edge, name), () -> unnamed.add(edge));
            }
        }
        unnamed.forEach(edge -> name(edge, wireNames.fresh("w")));
        wires.forEach((port, names) -> {
            List<String> before = written(port, naming);
            names.sort(Comparator.comparingInt(name -> before.contains(name) ? before.indexOf(name) : before.size()));
        });
    }

    public static String declaration(String name, ProofStructure net) {
        Graph graph = net.graph();
        NetPrinter printer = new NetPrinter(graph, Naming.of(graph));
        String free = graph.boundary().stream()
                .map(node -> printer.name(node) + GraphPrinter.position(node))
                .collect(Collectors.joining(", ", " (", ")"));
        return "graph " + Names.legal(name) + " in "
                + net.signature().orElseThrow().name()
                + (graph.boundary().isEmpty() ? "" : free)
                + block(Stream.concat(
                        printer.order().stream().map(node -> printer.line(node) + GraphPrinter.position(node)),
                        printer.joins.stream()));
    }

    @Override
    public List<Node> order() {
        return graph.nodesOldestFirst().stream()
                .filter(node -> !node.has(NodeRole.BOUNDARY))
                .toList();
    }

    @Override
    public String name(Node node) {
        return nodes.get(node);
    }

    @Override
    public String line(Node node) {
        Map<Boolean, List<String>> slots = node.ports().stream()
                .collect(Collectors.partitioningBy(
                        port -> port.spec().gives(),
                        Collectors.mapping(
                                port -> slot(
                                        wires.getOrDefault(port, List.of()),
                                        port.state().equals(port.spec().initialState()) ? "" : port.state()),
                                Collectors.toList())));
        return name(node) + ": " + node.kind().name() + sides(slots.get(false), slots.get(true));
    }

    /** A line for each wire between two free ports. */
    public List<String> joins() {
        return List.copyOf(joins);
    }

    private static String slot(List<String> wires, String state) {
        return (wires.isEmpty() ? "_" : String.join(" + ", wires)) + (state.isEmpty() ? "" : "[" + state + "]");
    }

    private void name(Edge edge, String name) {
        Stream.of(edge.source(), edge.target())
                .forEach(end ->
                        wires.computeIfAbsent(end, key -> new ArrayList<>()).add(name));
    }

    private static boolean isFree(Port port) {
        return port.node().has(NodeRole.BOUNDARY);
    }

    private static List<String> written(Port port, Naming naming) {
        return naming.name(port).map(names -> List.of(names.split(" \\+ "))).orElse(List.of());
    }

    static String sides(List<String> above, List<String> below) {
        return "(" + String.join(", ", above) + ")" + (below.isEmpty() ? "" : " -> " + String.join(", ", below));
    }

    static String block(Stream<String> lines) {
        return lines.map(line -> "  " + line + "\n").collect(Collectors.joining("", " {\n", "}"));
    }
}
