package org.proofgraph.diagram.scene;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.logic.graph.PortId;

/**
 * What a user has picked out of a scene.
 *
 * @param port the one that the keyboard is on
 */
public record Selection(Set<Long> nodes, Set<Wire> wires, Optional<PortId> port) {
    public static final Selection NONE = ofNodes(Set.of());

    public Selection {
        nodes = Set.copyOf(nodes);
        wires = Set.copyOf(wires);
    }

    public static Selection ofNodes(Set<Long> nodes) {
        return new Selection(nodes, Set.of(), Optional.empty());
    }

    public static Selection of(Wire wire) {
        return new Selection(Set.of(), Set.of(wire), Optional.empty());
    }

    /** A port, with its wire if it has one. */
    public static Selection of(PortId port, Scene scene) {
        return new Selection(
                Set.of(),
                scene.wireAt(port).map(WireShape::id).stream().collect(Collectors.toSet()),
                Optional.of(port));
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    /** What is in one of the two and not in the other. */
    public Selection toggled(Selection other) {
        return new Selection(difference(nodes, other.nodes), difference(wires, other.wires), Optional.empty());
    }

    /** Leaves out the nodes and wires that the scene does not have. */
    public Selection within(Scene scene) {
        return new Selection(
                scene.nodes().stream()
                        .map(NodeShape::id)
                        .filter(nodes::contains)
                        .collect(Collectors.toSet()),
                scene.wires().stream()
                        .map(WireShape::id)
                        .filter(wires::contains)
                        .collect(Collectors.toSet()),
                port.filter(id -> scene.port(id).isPresent()));
    }

    private static <T> Set<T> difference(Set<T> one, Set<T> other) {
        return Stream.concat(one.stream(), other.stream())
                .filter(each -> one.contains(each) != other.contains(each))
                .collect(Collectors.toSet());
    }
}
