package org.proofgraph.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.proofgraph.model.NodeRole;

/** A point of a node at which any number of undirected edges attach. A removed port has none. */
public final class Port {
    private static final Node NOWHERE = new Node(-1, new Kind("", "", NodeRole.ORDINARY), null);
    private static final PortSpec LOOSE = PortSpec.either("loose");

    private final Node node;
    private final Row row;
    private final PortSpec spec;
    private final int hash;
    /** The far end of the first edge, or null. Most ports have one edge, which then takes no list. */
    private Port first;
    /** All the far ends if there are several, or null. */
    private List<Port> several;

    private String state;

    Port(Node node, Row row, PortSpec spec, int hash) {
        this.hash = hash;
        this.node = node;
        this.row = row;
        this.spec = spec;
        this.state = spec.initialState();
    }

    /** A port of no graph, to hold the end of an edge until its place is known. */
    public static Port loose() {
        return new Port(NOWHERE, null, LOOSE, 0);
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

    /** See {@link Kind#isLink}. */
    public boolean isLink() {
        return node.kind().isLink(spec);
    }

    /** See {@link Kind#binds}. */
    public boolean isBound() {
        return node.kind().binds(spec);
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
        return several != null ? several : first == null ? List.of() : List.of(first);
    }

    /** The size of {@link #peers}, for loops that cannot afford a list for each port. */
    public int degree() {
        return several != null ? several.size() : first == null ? 0 : 1;
    }

    /** One of the {@link #peers}. */
    public Port peer(int index) {
        return several != null ? several.get(index) : peer();
    }

    public boolean isWired() {
        return first != null;
    }

    /** Whether the port counts as one of its node's: an optional port does only while it has an edge. */
    public boolean isPresent() {
        return isWired() || !spec.isOptional();
    }

    /** The far end of the first edge. The port must be wired. */
    public Port peer() {
        return Objects.requireNonNull(first, "The port has no edge");
    }

    public void connect(Port other) {
        attach(other);
        other.attach(this);
    }

    /** Removes one of the edges between the two ports. */
    public void disconnect(Port other) {
        detach(other);
        other.detach(this);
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
        while (peers().contains(other)) {
            disconnect(other);
        }
        List<Port> beyond = other.peers();
        other.isolate();
        moveEdgesTo(beyond);
    }

    /** Gives this fresh port the images of another's edges. Sound only if the images get the same treatment. */
    void copyEdges(Port original, UnaryOperator<Port> images) {
        for (int i = 0; i < original.degree(); i++) {
            Port image = images.apply(original.peer(i));
            if (image != null) {
                attach(image);
            }
        }
    }

    private void attach(Port far) {
        if (first == null) {
            first = far;
        } else {
            several = Stream.concat(peers().stream(), Stream.of(far)).toList();
        }
    }

    private void detach(Port far) {
        if (several == null && first == far) {
            first = null;
            return;
        }
        List<Port> rest = new ArrayList<>(peers());
        if (!rest.remove(far)) {
            throw new IllegalArgumentException("No edge to " + far);
        }
        first = rest.get(0);
        several = rest.size() > 1 ? List.copyOf(rest) : null;
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    /** As for a {@link Node}. */
    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return node + "." + spec.name();
    }
}
