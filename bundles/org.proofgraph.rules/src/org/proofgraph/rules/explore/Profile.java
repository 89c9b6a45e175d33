package org.proofgraph.rules.explore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.proofgraph.logic.graph.Assembly;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.Run;
import org.proofgraph.rewrite.trail.Trail;
import org.proofgraph.rules.Calculus;

/**
 * One reduction, in figures.
 *
 * @param counts how often each rule was applied, in order of first use
 * @param sizes the number of nodes at the start and after each step
 * @param finished false if a limit cut it off
 */
public record Profile(Map<String, Long> counts, List<Long> sizes, boolean finished) {

    public Profile {
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
        sizes = List.copyOf(sizes);
    }

    public static Profile of(Trail trail) {
        return new Profile(
                trail.steps().stream()
                        .collect(Collectors.groupingBy(Redex::rule, LinkedHashMap::new, Collectors.counting())),
                trail.history().stream().map(Trail::size).toList(),
                true);
    }

    /** Of the normal strategy. The observer may throw to cancel. */
    public static Profile of(Exploration exploration, Calculus calculus, Runnable observer) {
        Graph graph = exploration.start().graph().copy();
        List<Long> sizes = new ArrayList<>();
        Run run = Run.of(
                graph,
                Calculus.normalOrder(graph, exploration.rulebook().automaticFor(exploration.start(), calculus)),
                new Limits(Exploration.MAX_RUN, Assembly.MAX_SIZE),
                match -> {
                    observer.run();
                    sizes.add((long) graph.nodeCount());
                });
        sizes.add((long) graph.nodeCount());
        return new Profile(run.counts(), sizes, !run.ending().isLimit());
    }

    public int steps() {
        return sizes.size() - 1;
    }

    public long peak() {
        return Collections.max(sizes);
    }
}
