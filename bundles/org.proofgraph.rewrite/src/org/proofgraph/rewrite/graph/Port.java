package org.proofgraph.rewrite.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.proofgraph.model.NodeRole;

/** A point of a node at which any number of undirected edges attach. A removed port has none. */
public final class Port {
    private static final Node NOWHERE = new Node(-1, new Kind("", "", NodeRole.ORDINARY), null);
    private static final PortSpec LOOSE = PortSpec.either("loose");

    private final Node node;
    private final Row row;
    private final PortSpec spec;
    private List<Port> peers = List.of();
    private String state;

    Port(Node node, Row row, PortSpec spec) {
        this.node = node;
        this.row = row;
        this.spec = spec;
        this.state = spec.initialState();
    }

    /** A port of no graph, to hold the end of an edge until its place is known. */
    public static Port loose() {
        return new Port(NOWHERE, null, LOOSE);
    }

    public Node node() {
        return node;
    }

    public Optional<Row> row() {
        return Optional.ofNullable(row);
    }

    public PortSpec spec() {
        return spec;
    }

    public boolean is(Kind kind, PortSpec wanted) {
        return node.kind() == kind && spec.equals(wanted);
    }

    /** The port's state, or the empty string. */
    public String state() {
        return state;
    }

    public void setState(String newState) {
        state = newState;
    }

    /** The far end of each edge, as a snapshot. An edge from this port to itself counts twice. */
    public List<Port> peers() {
        return peers;
    }

    public boolean isWired() {
        return !peers.isEmpty();
    }

    /** Whether the port counts as one of its node's: an optional port does only while it has an edge. */
    public boolean isPresent() {
        return isWired() || !spec.isOptional();
    }

    /** The far end of the first edge. The port must be wired. */
    public Port peer() {
        return peers.get(0);
    }

    public void connect(Port other) {
        peers = with(peers, other);
        other.peers = with(other.peers, this);
    }

    /** Removes one of the edges between the two ports. */
    public void disconnect(Port other) {
        peers = without(peers, other);
        other.peers = without(other.peers, this);
    }

    public void isolate() {
        while (isWired()) {
            disconnect(peer());
        }
    }

    /** Replaces each edge at this port by one at each target, none of which may be this port. */
    public void moveEdgesTo(List<Port> targets) {
        while (isWired()) {
            Port far = peer();
            disconnect(far);
            for (Port target : targets) {
                target.connect(far == this ? target : far);
            }
        }
    }

    /** Replaces the edges at the two ports by edges straight through them. A loop so closed disappears. */
    public void spliceWith(Port other) {
        while (peers.contains(other)) {
            disconnect(other);
        }
        List<Port> beyond = other.peers;
        other.isolate();
        moveEdgesTo(beyond);
    }

    /** Gives this fresh port the images of another's edges. Sound only if the images get the same treatment. */
    void copyEdges(Port original, Map<Port, Port> images) {
        for (Port far : original.peers) {
            Port image = images.get(far);
            if (image != null) {
                peers = with(peers, image);
            }
        }
    }

    private static List<Port> with(List<Port> ports, Port added) {
        if (ports.isEmpty()) {
            return List.of(added);
        }
        Port[] extended = ports.toArray(new Port[ports.size() + 1]);
        extended[ports.size()] = added;
        return List.of(extended);
    }

    private static List<Port> without(List<Port> ports, Port removed) {
        if (ports.size() == 1 && ports.get(0) == removed) {
            return List.of();
        }
        List<Port> rest = new ArrayList<>(ports);
        if (!rest.remove(removed)) {
            throw new IllegalArgumentException("No edge to " + removed);
        }
        return List.copyOf(rest);
    }

    @Override
    public String toString() {
        return node + "." + spec.name();
    }
}
