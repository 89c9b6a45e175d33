package org.proofgraph.dsl.read;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.model.NodeRole;

/** The ports of a node in the order that its line lists them: those in the brackets, and those after the arrow. */
record LinePorts(List<Port> taken, List<Port> given) {

    /**
     * Gives the node as many rows as a line with so many wires needs. An ε or a δ faces the way that the line has it.
     */
    static LinePorts fitting(Graph graph, Node node, int taken, int given) {
        Kind kind = node.kind();
        for (int row = Math.max(rows(kind, PortSpec::takes, taken), rows(kind, PortSpec::gives, given));
                row > 0;
                row--) {
            graph.addRow(node);
        }
        boolean principalGives = taken != 1 && given == 1;
        Map<Boolean, List<Port>> ports = node.ports().stream()
                .collect(Collectors.partitioningBy(port -> node.has(NodeRole.TRANSIENT)
                        ? port.spec().principal() == principalGives
                        : port.spec().gives()));
        return new LinePorts(ports.get(false), ports.get(true));
    }

    private static int rows(Kind kind, Predicate<PortSpec> side, int wires) {
        int inRow = kind.rowPorts().isEmpty()
                ? 0
                : (int) kind.rowPorts().stream().filter(side).count();
        return inRow == 0
                ? 0
                : (wires - (int) kind.fixedPorts().stream().filter(side).count() + inRow - 1) / inRow;
    }
}
