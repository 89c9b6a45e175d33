package org.proofgraph.rules;

import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Consumer;

import org.proofgraph.logic.graph.Assembly;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.Run;
import org.proofgraph.rewrite.strategy.Strategy;

/**
 * Reduces drawings, and has the criterion check what comes out.
 *
 * @param strategy makes the strategy for one run
 */
public record Normaliser(Calculus calculus, BiFunction<Graph, RuleSet, Strategy> strategy, long maxSteps) {
    public static final long DEFAULT_MAX_STEPS = 1_000_000;
    public static final Normaliser DEFAULT = new Normaliser(Calculus.DEFAULT, Calculus::normalOrder, DEFAULT_MAX_STEPS);

    public Normaliser limitedTo(long steps) {
        return new Normaliser(calculus, strategy, steps);
    }

    /**
     * @param start a proof or a step in progress; it is left as it is
     * @param observer sees each redex before it is rewritten, and may throw to cancel
     */
    public Reduction reduce(Drawing start, Consumer<Match> observer) {
        Drawing drawing = start.unfolded();
        RuleSet rules = calculus.rulesFor(drawing.statement());
        long began = System.nanoTime();
        Run run = Run.of(drawing.graph(), strategy.apply(drawing.graph(), rules),
                new Limits(maxSteps, Assembly.MAX_SIZE), observer);
        Duration time = Duration.ofNanos(System.nanoTime() - began);
        return Reduction.of(drawing, run, time);
    }

    public Reduction reduce(Drawing start) {
        return reduce(start, match -> { });
    }
}
