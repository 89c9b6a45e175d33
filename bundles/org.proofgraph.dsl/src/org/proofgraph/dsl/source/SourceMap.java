package org.proofgraph.dsl.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.graph.PortId;

/**
 * How the drawing of a declaration comes from its text.
 *
 * @param stated what the text claims, with no formula that was only inferred from the graph
 * @param faithful whether the drawing has all that the text says, so that the text can be written from it
 * @param keys for each node, by id, a name that survives most edits of the text
 */
public record SourceMap(
        Form form,
        Statement stated,
        boolean faithful,
        Naming naming,
        Map<Long, String> keys,
        Map<Long, Span> nodes,
        Map<PortId, Span> ports) {

    public SourceMap {
        keys = Map.copyOf(keys);
        nodes = Map.copyOf(nodes);
        ports = Map.copyOf(ports);
    }

    /** Where the wire at a port is written, or else its node. */
    public Optional<Span> place(PortId port) {
        return Optional.ofNullable(ports.getOrDefault(port, nodes.get(port.node())));
    }

    SourceMap shifted(int distance) {
        return new SourceMap(form, stated, faithful, naming, keys, shifted(nodes, distance), shifted(ports, distance));
    }

    private static <K> Map<K, Span> shifted(Map<K, Span> places, int distance) {
        Map<K, Span> moved = new HashMap<>(places);
        moved.replaceAll((key, span) -> span.shifted(distance));
        return moved;
    }
}
