package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Row;
import org.proofgraph.rewrite.rule.Side.PortPattern;

/**
 * Where a {@link Side} lies in a graph: what each of its nodes, rows and ports stands for. That is one element, one
 * for each of a list, or none for an elided node.
 */
record SideEmbedding(List<List<Node>> nodes, List<List<Row>> rows, List<List<Port>> ports) {

    /** @param originals gives for a node variable the node whose present ports count as its others */
    static SideEmbedding of(Side side, List<List<Node>> nodes, List<List<Row>> rows, Function<String, Node> originals) {
        List<List<Port>> ports = new ArrayList<>(side.ports().size());
        for (PortPattern pattern : side.ports()) {
            List<Node> owners = nodes.get(pattern.node());
            if (pattern.site() instanceof Side.Fixed fixed) {
                ports.add(map(owners, node -> node.port(fixed.spec())));
            } else if (pattern.site() instanceof Side.InRow inRow) {
                ports.add(map(rows.get(inRow.row()), row -> row.port(inRow.spec())));
            } else if (pattern.site() instanceof Side.Principal) {
                ports.add(map(owners, node -> node.principal().orElseThrow()));
            } else {
                ports.add(others(
                        owners.get(0),
                        originals.apply(side.nodes().get(pattern.node()).variable())));
            }
        }
        return new SideEmbedding(nodes, rows, ports);
    }

    /** Calls the action on the ends of each edge that a link stands for. */
    void forEachPair(Side.Link link, BiConsumer<Port, Port> action) {
        List<Port> sources = ports.get(link.source());
        List<Port> targets = ports.get(link.target());
        for (int i = 0; i < Math.min(sources.size(), targets.size()); i++) {
            action.accept(sources.get(i), targets.get(i));
        }
    }

    /** The ports along the rim of a region, in an order that all regions with that label share. */
    List<Port> rim(Side.RegionPattern region) {
        List<Port> rim = new ArrayList<>();
        region.rim().values().forEach(port -> rim.addAll(ports.get(port)));
        return rim;
    }

    private static List<Port> others(Node node, Node original) {
        List<Port> others = new ArrayList<>();
        Iterator<Port> ports = node.ports().iterator();
        for (Port model : original.ports()) {
            Port port = ports.next();
            if (model.isPresent() && !model.spec().principal()) {
                others.add(port);
            }
        }
        return others;
    }

    /** Not a stream, because this is the innermost loop of rewriting and most lists have one element. */
    static <A, B> List<B> map(List<A> elements, Function<A, B> function) {
        if (elements.size() == 1) {
            return List.of(function.apply(elements.get(0)));
        }
        List<B> mapped = new ArrayList<>(elements.size());
        elements.forEach(element -> mapped.add(function.apply(element)));
        return mapped;
    }
}
