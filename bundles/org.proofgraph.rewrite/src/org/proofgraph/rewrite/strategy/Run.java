package org.proofgraph.rewrite.strategy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.rewrite.rule.Match;

/**
 * A finished sequence of rewriting steps.
 *
 * @param counts how often each rule was applied, in order of first use
 * @param next the redex that would have come next, if a limit was reached and it was found
 */
public record Run(Ending ending, long steps, Map<String, Long> counts, Optional<Match> next) {

    /** Why a run stopped. Only a user's strategy succeeds or fails, and it may leave redexes when it does. */
    public enum Ending {
        IRREDUCIBLE,
        SUCCESS,
        FAILURE,
        STEP_LIMIT,
        SIZE_LIMIT,
        WORK_LIMIT;

        public boolean isLimit() {
            return compareTo(STEP_LIMIT) >= 0;
        }
    }

    public Run {
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    }

    /** Rewrites the graph in place. The observer sees each redex before it is rewritten, and may throw to cancel. */
    public static Run of(Graph graph, Strategy strategy, Limits limits, Consumer<Match> observer) {
        Map<String, Long> counts = new LinkedHashMap<>();
        long allocatedBefore = graph.allocations();
        long crowding = 0;
        for (long steps = 0; ; steps++) {
            Optional<Match> match;
            try {
                match = strategy.next();
            } catch (TooLargeException e) {
                return new Run(Ending.WORK_LIMIT, steps, counts, Optional.empty());
            }
            if (match.isEmpty()) {
                return new Run(Ending.IRREDUCIBLE, steps, counts, match);
            } else if (steps >= limits.steps()) {
                return new Run(Ending.STEP_LIMIT, steps, counts, match);
            } else if (graph.size() > limits.size()) {
                return new Run(Ending.SIZE_LIMIT, steps, counts, match);
            } else if (graph.allocations() - allocatedBefore + crowding + strategy.work() > limits.work()) {
                return new Run(Ending.WORK_LIMIT, steps, counts, match);
            }
            observer.accept(match.get());
            counts.merge(match.get().rule(), 1L, Long::sum);
            List<Port> touched = match.get().apply();
            crowding += Match.crowding(touched);
            strategy.rewritten(touched);
        }
    }
}
