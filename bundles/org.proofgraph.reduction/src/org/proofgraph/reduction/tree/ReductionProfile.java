package org.proofgraph.reduction.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.proofgraph.graph.Graph;
import org.proofgraph.logic.graph.GraphBuilder;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.Run;

/**
 * One reduction, in figures.
 *
 * @param counts how often each rule was applied, in order of first use
 * @param sizes at the start and after each step; of a leap, only at its end
 * @param finished false if a limit cut it off
 */
public record ReductionProfile(Map<String, Long> counts, List<Size> sizes, boolean finished) {

    /** The number of nodes after some steps. */
    public record Size(long steps, long nodes) {}

    public ReductionProfile {
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
        sizes = List.copyOf(sizes);
    }

    /** Of the way from the root. */
    public static ReductionProfile of(State end) {
        Deque<State> line = new ArrayDeque<>();
        Stream.iterate(end, Objects::nonNull, state -> state.parent().orElse(null))
                .forEach(line::push);
        Map<String, Long> counts = new LinkedHashMap<>();
        for (State state : line) {
            state.path().last().ifPresent(step -> counts.merge(step.rule(), 1L, Long::sum));
            state.leap().ifPresent(run -> run.counts().forEach((rule, count) -> counts.merge(rule, count, Long::sum)));
        }
        return new ReductionProfile(
                counts,
                line.stream()
                        .map(state -> new Size(state.steps(), state.path().size()))
                        .toList(),
                true);
    }

    /** Of the normal strategy. The observer may throw to cancel. */
    public static ReductionProfile of(ReductionTree tree, Calculus calculus, Runnable observer) {
        Graph graph = tree.start().graph().copy();
        List<Size> sizes = new ArrayList<>();
        Run run = Run.of(
                graph,
                Calculus.normalOrder(graph, tree.rulebook().automaticFor(tree.start(), calculus)),
                new Limits(ReductionTree.MAX_RUN, GraphBuilder.MAX_SIZE),
                match -> {
                    observer.run();
                    sizes.add(new Size(sizes.size(), graph.nodeCount()));
                });
        sizes.add(new Size(sizes.size(), graph.nodeCount()));
        return new ReductionProfile(run.counts(), sizes, !run.ending().isLimit());
    }

    public long steps() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    public long peak() {
        return sizes.stream().mapToLong(Size::nodes).max().orElseThrow();
    }
}
