package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;

/** An occurrence of a rule's left side. It is good until its graph next changes. */
public final class Match {

    private static final int WIRE_PAIRS_PER_NODE = 16;

    private final Graph graph;
    private final RuleMatcher matcher;
    private final SideEmbedding placement;
    private final List<Region> regions;

    Match(Graph graph, RuleMatcher matcher, SideEmbedding placement, List<Region> regions) {
        this.graph = graph;
        this.matcher = matcher;
        this.placement = placement;
        this.regions = regions;
    }

    /** In an order that is the same for every copy of their graph. */
    public static List<Redex> redexes(List<Match> matches) {
        return matches.stream().map(Match::redex).sorted(Redex.ORDER).toList();
    }

    /**
     * What it costs, in nodes, to rewrite and to match at the ports that a step has touched. That grows with the
     * square of the number of wires at one port, and is nothing for a few.
     */
    public static long crowding(List<Port> touched) {
        long cost = 0;
        for (Port port : touched) {
            cost += (long) port.peers().size() * port.peers().size() / WIRE_PAIRS_PER_NODE;
        }
        return cost;
    }

    public String rule() {
        return matcher.form().rule();
    }

    /** The nodes matched, in the order of the left side, without the inside of any region. */
    public List<Node> nodes() {
        return placement.nodes().stream().flatMap(List::stream).toList();
    }

    /** What the first edge of the left side has matched: where the redex is said to be. */
    public Optional<Edge> cut() {
        List<Edge> found = new ArrayList<>();
        matcher.form().left().edges().stream()
                .limit(1)
                .forEach(edge -> placement.forEachPair(edge, (source, target) -> found.add(new Edge(source, target))));
        return found.stream().findFirst();
    }

    public Redex redex() {
        List<Side.RowPattern> patterns = matcher.form().left().rows();
        return new Redex(
                matcher,
                nodes().stream().mapToLong(Node::id).toArray(),
                IntStream.range(0, patterns.size())
                        .filter(i -> patterns.get(i).list() == Side.SINGLE)
                        .flatMap(i -> placement.rows().get(i).stream()
                                .mapToInt(row -> row.node().rows().indexOf(row)))
                        .toArray());
    }

    /** Rewrites the graph. Returns at least one end of each edge that is new, outside copied regions. */
    public List<Port> apply() {
        return new Replacement(graph, matcher.form(), placement, regions).perform();
    }

    @Override
    public String toString() {
        return rule() + " at " + nodes();
    }
}
