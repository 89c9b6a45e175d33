package org.proofgraph.rewrite.strategy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Port;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.RuleSet;

/** Any redex, chosen by a seed. The graph is scanned only when no recently touched port has one. */
public final class RandomOrder implements Strategy {
    private final Graph graph;
    private final RuleSet rules;
    private final Random random;
    private final List<Port> candidates = new ArrayList<>();
    private long work;

    public RandomOrder(Graph graph, RuleSet rules, long seed) {
        this.graph = graph;
        this.rules = rules;
        this.random = new Random(seed);
    }

    @Override
    public Optional<Match> next() {
        return amongCandidates()
                .or(() -> {
                    work += graph.size();
                    graph.nodes().forEach(node -> candidates.addAll(node.ports()));
                    return amongCandidates();
                })
                .or(() -> anyOf(rules.matches(graph)));
    }

    @Override
    public void rewritten(List<Port> touched) {
        candidates.addAll(touched);
    }

    @Override
    public long work() {
        return work;
    }

    private Optional<Match> amongCandidates() {
        Optional<Match> match = Optional.empty();
        while (match.isEmpty() && !candidates.isEmpty()) {
            Collections.swap(candidates, random.nextInt(candidates.size()), candidates.size() - 1);
            match = anyOf(rules.matchesAt(graph, candidates.remove(candidates.size() - 1)));
        }
        return match;
    }

    private Optional<Match> anyOf(List<Match> matches) {
        return matches.isEmpty() ? Optional.empty() : Optional.of(matches.get(random.nextInt(matches.size())));
    }
}
