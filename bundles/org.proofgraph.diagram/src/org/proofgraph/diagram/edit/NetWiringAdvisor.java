package org.proofgraph.diagram.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Orientation;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Row;

/**
 * Suggests wires and nodes for a net. Any will do, except that a link goes to a link, and that a port of an interaction
 * net has only one wire.
 */
record NetWiringAdvisor(NetSignature signature, Orientation orientation) {

    boolean fits(Port from, Port to) {
        return from != to
                && from.isLink() == to.isLink()
                && !from.peers().contains(to)
                && !(signature.interaction() && to.isWired());
    }

    /** Lists each port of each kind. Those that make the wire run downward come first. */
    List<WiringAdvisor.Attachment> attachments(Port end) {
        return signature.kinds().stream()
                .flatMap(kind -> IntStream.range(0, kind.ports().size())
                        .mapToObj(index -> new WiringAdvisor.Attachment(kind, index)))
                .filter(each -> each.kind().isLink(each.port()) == end.isLink())
                .sorted(Comparator.comparing(each -> each.port().gives() == orientation.gives(end)))
                .toList();
    }

    /** Prefers a port with no wire, and then one that faces the other. A new row is added if it offers a better one. */
    Optional<Port> bestPort(Port from, Node node, Graph graph) {
        Comparator<Port> preference = Comparator.comparing(Port::isWired)
                .thenComparing(port -> orientation.gives(port) == orientation.gives(from));
        Optional<Row> added = node.kind().rowPorts().isEmpty() ? Optional.empty() : Optional.of(graph.addRow(node));
        Optional<Port> best =
                node.ports().stream().filter(port -> fits(from, port)).min(preference);
        if (!best.flatMap(Port::row).equals(added)) {
            added.ifPresent(graph::remove);
        }
        return best;
    }
}
