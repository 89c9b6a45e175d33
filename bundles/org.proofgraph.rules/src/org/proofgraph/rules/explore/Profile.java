package org.proofgraph.rules.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.proofgraph.logic.graph.Assembly;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.Run;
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

    /** Of the way from the root. A leap has a size only at its end. */
    public static Profile of(State end) {
        Deque<State> line = new ArrayDeque<>();
        Stream.iterate(end, Objects::nonNull, state -> state.parent().orElse(null))
                .forEach(line::push);
        Map<String, Long> counts = new LinkedHashMap<>();
        for (State state : line) {
            state.trail().last().ifPresent(step -> counts.merge(step.rule(), 1L, Long::sum));
            state.leap().ifPresent(run -> run.counts().forEach((rule, count) -> counts.merge(rule, count, Long::sum)));
        }
        return new Profile(
                counts, line.stream().map(state -> state.trail().size()).toList(), true);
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

    public long steps() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    public long peak() {
        return Collections.max(sizes);
    }
}
