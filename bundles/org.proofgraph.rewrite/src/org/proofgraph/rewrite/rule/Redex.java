package org.proofgraph.rewrite.rule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.model.Rule;

/** Names a {@link Match} in a way that holds for every copy of its graph. The oldest nodes sort first. */
public final class Redex {

    public static final Comparator<Redex> ORDER = Comparator.comparing((Redex redex) -> redex.nodes, Arrays::compare)
            .thenComparing(Redex::rule)
            .thenComparingInt(redex -> redex.matcher.form().variant())
            .thenComparing(redex -> redex.rows, Arrays::compare);

    private final RuleMatcher matcher;
    private final long[] nodes;
    private final int[] rows;

    Redex(RuleMatcher matcher, long[] nodes, int[] rows) {
        this.matcher = matcher;
        this.nodes = nodes;
        this.rows = rows;
    }

    public String rule() {
        return matcher.form().rule();
    }

    /** The variant of the rule that matches. It is shared, and must not be changed. */
    public Rule model() {
        return matcher.form().model();
    }

    /** The ids of {@link Match#nodes}. */
    public List<Long> nodes() {
        return LongStream.of(nodes).boxed().toList();
    }

    /**
     * Matches the rule again. Empty if the graph has no such redex.
     *
     * @param byId finds a node of the graph
     */
    public Optional<Match> in(Graph graph, LongFunction<Optional<Node>> byId) {
        MatchCollector collector = new MatchCollector(graph);
        byId.apply(nodes[0]).ifPresent(node -> matcher.collectWith(node, collector));
        return collector.matches().stream()
                .filter(match -> match.redex().equals(this))
                .findFirst();
    }

    RuleMatcher matcher() {
        return matcher;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Redex redex
                && matcher == redex.matcher
                && Arrays.equals(nodes, redex.nodes)
                && Arrays.equals(rows, redex.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(nodes);
    }

    @Override
    public String toString() {
        return rule() + " at " + nodes();
    }
}
