package org.proofgraph.dsl.print;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.proofgraph.logic.TooLargeException;
import org.proofgraph.logic.graph.Anatomy;
import org.proofgraph.logic.graph.Dependencies;
import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.Ports;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Orientation;
import org.proofgraph.rewrite.graph.Port;
import org.proofgraph.rewrite.graph.Position;

/** Prints a drawing, finished or not, as a {@code graph} declaration, each node after those it depends on. */
public final class GraphPrinter {
    private final Orientation orientation;
    private final Names nodeNames = new Names();
    private final Names wireNames = new Names();
    private final Map<Port, String> wires = new HashMap<>();

    private GraphPrinter(Graph graph) {
        this.orientation = new Orientation(graph);
    }

    /** @throws TooLargeException if a stated formula is too long */
    public static String declaration(String name, Drawing drawing) {
        return new GraphPrinter(drawing.graph()).print(name, drawing);
    }

    private String print(String name, Drawing drawing) {
        Graph graph = drawing.graph();
        List<Port> hypotheses = Anatomy.hypotheses(graph);
        hypotheses.forEach(port -> wires.put(port, wireNames.claim(port.node().name())));
        StringBuilder text = new StringBuilder(Header.print("graph", name, drawing.statement(),
                hypotheses.stream().map(wires::get).toList(), index -> position(hypotheses.get(index).node())));
        text.append(" {\n");
        for (Node node : Dependencies.of(graph).order()) {
            if (!node.has(NodeRole.BOUNDARY)) {
                text.append("  ").append(line(node)).append('\n');
            }
        }
        Port conclusion = Anatomy.conclusion(graph);
        return text.append("  conclude ").append(wire(conclusion)).append(position(conclusion.node())).append("\n}")
                .toString();
    }

    private String line(Node node) {
        String taken = wires(orientation.taking(node));
        String given = wires(orientation.giving(node));
        return nodeNames.claim(node.name()) + ": " + node.kind().name() + "(" + taken + ")"
                + (given.isEmpty() ? "" : " -> " + given) + position(node);
    }

    private String wires(List<Port> ports) {
        return ports.stream().filter(Port::isPresent).map(this::wire).collect(Collectors.joining(", "));
    }

    private String wire(Port port) {
        if (!port.isWired()) {
            return "_";
        }
        return wires.computeIfAbsent(orientation.gives(port) ? port : port.peer(),
                giver -> wireNames.fresh(Anatomy.isLink(giver) ? "link" : giver.is(Kinds.IMP_I, Ports.BOUND) ? "x"
                        : "w"));
    }

    private static String position(Node node) {
        return Position.of(node).map(position -> " @ (" + position + ")").orElse("");
    }
}
