package org.proofgraph.graph;

import java.util.List;

/** One repetition of the ports that a node has per row. */
public final class Row extends IndexedSet.Member {
    private final Node node;
    private final List<Port> ports;

    Row(Node node, long serial) {
        this.node = node;
        this.ports = node.createPorts(this, node.kind().rowPorts(), -serial);
    }

    public Node node() {
        return node;
    }

    public List<Port> ports() {
        return ports;
    }

    public Port port(PortSpec spec) {
        return ports.get(node.kind().rowPorts().indexOf(spec));
    }
}
