package org.proofgraph.rewrite.graph;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.model.NodeRole;

/** A node name of a p-signature, with its ports. Kinds are immutable and compared by identity. */
public final class Kind {
    private final String name;
    private final String symbol;
    private final NodeRole role;
    private final List<PortSpec> ports;
    private final List<PortSpec> fixedPorts;
    private final List<PortSpec> rowPorts;

    public Kind(String name, String symbol, NodeRole role, PortSpec... ports) {
        this.name = name;
        this.symbol = symbol;
        this.role = role;
        this.ports = List.of(ports);
        this.fixedPorts = Stream.of(ports).filter(port -> !port.isPerRow()).toList();
        this.rowPorts = Stream.of(ports).filter(PortSpec::isPerRow).toList();
    }

    public String name() {
        return name;
    }

    public String symbol() {
        return symbol;
    }

    public NodeRole role() {
        return role;
    }

    public List<PortSpec> ports() {
        return ports;
    }

    /** The ports that a node of this kind has once. */
    public List<PortSpec> fixedPorts() {
        return fixedPorts;
    }

    /** The ports that a node of this kind has in each of its rows. */
    public List<PortSpec> rowPorts() {
        return rowPorts;
    }

    public Optional<PortSpec> port(String portName) {
        return ports.stream().filter(port -> port.name().equals(portName)).findFirst();
    }

    @Override
    public String toString() {
        return name;
    }
}
