package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.model.NodeRole;

/**
 * What a region variable stands for.
 *
 * @param ends for each port of the rim, the far ends of its edges: ports of the region, or of the rim again
 */
record Region(List<Node> nodes, List<Port> rim, List<List<Port>> ends) {

    /** Everything reachable from the rim, unless that leads to the boundary, a transient node or the redex. */
    static Optional<Region> within(List<Port> rim, List<Node> redex) {
        Set<Port> onRim = new HashSet<>(rim);
        Set<Node> seen = new HashSet<>();
        List<Node> nodes = new ArrayList<>();
        for (int visited = -1; visited < nodes.size(); visited++) {
            for (Port port : visited < 0 ? rim : nodes.get(visited).ports()) {
                for (Port far : port.peers()) {
                    Node node = far.node();
                    if (onRim.contains(far) || !seen.add(node)) {
                        continue;
                    }
                    if (node.has(NodeRole.BOUNDARY) || node.has(NodeRole.TRANSIENT) || redex.contains(node)) {
                        return Optional.empty();
                    }
                    nodes.add(node);
                }
            }
        }
        return Optional.of(new Region(nodes, rim, SideEmbedding.map(rim, Port::peers)));
    }

    /** Joins the region, or a copy of it, to a new rim, just as it was joined to its own. */
    void attach(List<Port> newRim, UnaryOperator<Port> image) {
        Map<Port, Integer> places = new HashMap<>();
        rim.forEach(port -> places.put(port, places.size()));
        for (int i = 0; i < rim.size(); i++) {
            for (Port end : ends.get(i)) {
                Integer place = places.get(end);
                if (place == null || place > i) {
                    newRim.get(i).connect(place == null ? image.apply(end) : newRim.get(place));
                }
            }
        }
    }
}
