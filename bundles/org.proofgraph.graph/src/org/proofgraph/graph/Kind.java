package org.proofgraph.graph;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.model.NodeRole;

/** A node name of a p-signature, with its ports. Kinds are immutable and compared by identity. */
public class Kind {
    private final String name;
    private final String symbol;
    private final NodeRole role;
    private final List<PortSpec> ports;
    private final Map<String, String> attributes;
    private final List<PortSpec> fixedPorts;
    private final List<PortSpec> rowPorts;
    private final boolean ownsScope;

    public Kind(String name, String symbol, NodeRole role, PortSpec... ports) {
        this(name, symbol, role, List.of(ports), Map.of());
    }

    public Kind(String name, String symbol, NodeRole role, List<PortSpec> ports, Map<String, String> attributes) {
        this.name = name;
        this.symbol = symbol;
        this.role = role;
        this.ports = List.copyOf(ports);
        this.attributes = Map.copyOf(attributes);
        this.fixedPorts = ports.stream().filter(port -> !port.isPerRow()).toList();
        this.rowPorts = ports.stream().filter(PortSpec::isPerRow).toList();
        this.ownsScope = role != NodeRole.ELIDABLE && ports.stream().anyMatch(PortSpec::inside);
    }

    protected Kind(Kind shape) {
        this(shape.name, shape.symbol, shape.role, shape.ports, shape.attributes);
    }

    public final String name() {
        return name;
    }

    public final String symbol() {
        return symbol;
    }

    public final NodeRole role() {
        return role;
    }

    public final List<PortSpec> ports() {
        return ports;
    }

    /** What its signature says of it for those who show it, such as a line of help. Rewriting ignores them. */
    public final Map<String, String> attributes() {
        return attributes;
    }

    /** The ports that a node of this kind has once. */
    public final List<PortSpec> fixedPorts() {
        return fixedPorts;
    }

    /** The ports that a node of this kind has in each of its rows. */
    public final List<PortSpec> rowPorts() {
        return rowPorts;
    }

    /**
     * Whether each node has a scope, which its inside ports open into. Those of an elidable kind open into another's.
     */
    public final boolean ownsScope() {
        return ownsScope;
    }

    /** Whether its rows are the doors of the scope whose owner is at the far end of its link. */
    public final boolean hasDoors() {
        return role == NodeRole.ELIDABLE;
    }

    /** Whether the port is an end of the wire that joins the owner of a scope to its doors. */
    public final boolean isLink(PortSpec port) {
        return hasDoors() ? port.principal() && port.takes() : ownsScope && port.isOptional() && port.gives();
    }

    /** Whether the port gives a hypothesis that its node binds. */
    public final boolean binds(PortSpec port) {
        return ownsScope && port.inside() && port.gives();
    }

    /** Its place among the ports, or -1. Most callers have the very object, which is quicker to find. */
    public final int indexOf(PortSpec port) {
        for (int i = 0; i < ports.size(); i++) {
            if (ports.get(i) == port) {
                return i;
            }
        }
        return ports.indexOf(port);
    }

    public final Optional<PortSpec> port(String portName) {
        return ports.stream().filter(port -> port.name().equals(portName)).findFirst();
    }

    @Override
    public final String toString() {
        return name;
    }
}
