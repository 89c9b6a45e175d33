package org.proofgraph.rewrite.rule;

import java.util.List;

import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;

/** A redex: an occurrence of a rule's left side. It is good until its graph next changes. */
public final class Match {
    private final Graph graph;
    private final Form form;
    private final Placement placement;
    private final List<Region> regions;

    Match(Graph graph, Form form, Placement placement, List<Region> regions) {
        this.graph = graph;
        this.form = form;
        this.placement = placement;
        this.regions = regions;
    }

    public String rule() {
        return form.rule();
    }

    /** The nodes matched, in the order of the left side, without the inside of any region. */
    public List<Node> nodes() {
        return placement.nodes().stream().flatMap(List::stream).toList();
    }

    /** Rewrites the graph. Returns at least one end of each edge that is new, outside copied regions. */
    public List<Port> apply() {
        return new Replacement(graph, form, placement, regions).perform();
    }

    @Override
    public String toString() {
        return rule() + " at " + nodes();
    }
}
