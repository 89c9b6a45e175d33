package org.proofgraph.logic.graph;

import org.proofgraph.graph.Port;

/** Names a port in a way that holds for every copy of its graph. */
public record PortId(long node, int index) {

    public static PortId of(Port port) {
        int fixed = port.node().fixedPorts().indexOf(port);
        return new PortId(
                port.node().id(), fixed >= 0 ? fixed : port.node().ports().indexOf(port));
    }
}
