package org.proofgraph.diagram.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Orientation;
import org.proofgraph.graph.Port;

/** Suggests wires and nodes for a net. Any will do, except that a port of an interaction net has only one wire. */
record NetWiringAdvisor(NetSignature signature, Orientation orientation) {

    boolean fits(Port from, Port to) {
        return from != to && !from.peers().contains(to) && !(signature.interaction() && to.isWired());
    }

    /** Lists each port of each kind. Those that make the wire run downward come first. */
    List<WiringAdvisor.Attachment> attachments(Port end) {
        return signature.kinds().stream()
                .flatMap(kind -> IntStream.range(0, kind.ports().size())
                        .mapToObj(index -> new WiringAdvisor.Attachment(kind, index)))
                .sorted(Comparator.comparing(each -> each.port().gives() == orientation.gives(end)))
                .toList();
    }

    Optional<Port> bestPort(Port from, Node node) {
        return node.ports().stream()
                .filter(port -> fits(from, port))
                .min(Comparator.comparing(Port::isWired)
                        .thenComparing(port -> orientation.gives(port) == orientation.gives(from)));
    }
}
