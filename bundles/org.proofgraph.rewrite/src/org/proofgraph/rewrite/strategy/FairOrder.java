package org.proofgraph.rewrite.strategy;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.rule.RuleSet;

/**
 * For rules of which nothing is known: redexes are taken in the order they arise. The graph is scanned only when no
 * port that a step has touched has one.
 */
public final class FairOrder implements Strategy {

    private final Graph graph;
    private final RuleSet rules;
    private final Deque<Port> touched = new ArrayDeque<>();
    private final Deque<Scanned> scanned = new ArrayDeque<>();
    private long work;

    /** A redex that earlier steps may have spoilt. */
    private record Scanned(Redex redex, Node first) {}

    public FairOrder(Graph graph, RuleSet rules) {
        this.graph = graph;
        this.rules = rules;
    }

    @Override
    public Optional<Match> next() {
        return amongScanned().or(this::amongTouched).or(() -> {
            work += graph.size();
            rules.matches(graph).stream()
                    .map(match -> new Scanned(match.redex(), match.nodes().get(0)))
                    .sorted(Comparator.comparing(Scanned::redex, Redex.ORDER))
                    .forEach(scanned::add);
            work += scanned.size();
            return amongScanned();
        });
    }

    @Override
    public void rewritten(List<Port> ports) {
        touched.addAll(ports);
    }

    @Override
    public long work() {
        return work;
    }

    private Optional<Match> amongScanned() {
        Optional<Match> match = Optional.empty();
        while (match.isEmpty() && !scanned.isEmpty()) {
            Scanned next = scanned.remove();
            match = next.redex().in(graph, id -> Optional.of(next.first()).filter(node -> !node.isRemoved()));
        }
        return match;
    }

    private Optional<Match> amongTouched() {
        List<Match> matches = List.of();
        while (matches.isEmpty() && !touched.isEmpty()) {
            matches = rules.matchesAt(graph, touched.remove());
        }
        return matches.stream().findFirst();
    }
}
