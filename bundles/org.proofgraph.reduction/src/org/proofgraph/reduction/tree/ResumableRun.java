package org.proofgraph.reduction.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.graph.GraphBuilder;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.rewrite.path.RewritePath;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.Run;
import org.proofgraph.rewrite.strategy.Strategy;

/** The normal strategy, which adds its steps to a tree, and can pause. */
final class ResumableRun implements Strategy {

    private final State.Course course;
    private final Graph graph;
    private final Strategy strategy;
    private State reached;
    /** What the strategy has chosen at the state reached. It is asked only once, since asking moves it on. */
    private Optional<Match> chosen = Optional.empty();

    private Redex taking;
    private BooleanSupplier mayStep;
    private Tree tree;
    private long earlierWork;

    /** Finds the child of a state by a step, or adds it. */
    interface Tree {
        State extend(State parent, Redex redex, Supplier<RewritePath> path, Optional<State.Course> course);
    }

    /** If the state is on a course of this calculus, that is repeated, to leave the strategy as it then was. */
    ResumableRun(State from, Calculus calculus, RuleSet rules) {
        this.course =
                from.course().filter(each -> each.calculus().equals(calculus)).orElse(new State.Course(from, calculus));
        this.graph = course.origin().path().graph();
        this.strategy = Calculus.normalOrder(graph, rules);
        this.reached = from;
        for (int depth = course.origin().depth(); depth < from.depth(); depth++) {
            strategy.rewritten(strategy.next().orElseThrow().apply());
        }
    }

    boolean isAt(State state, Calculus calculus) {
        return reached == state && course.calculus().equals(calculus);
    }

    State reached() {
        return reached;
    }

    /**
     * @param proceed is told the number of steps so far, and returns false to pause
     * @return counts its steps from the root of the tree
     */
    Run run(LongPredicate proceed, Tree growing) {
        int start = reached.depth();
        mayStep = () -> proceed.test(reached.depth() - start);
        tree = growing;
        earlierWork = strategy.work();
        Run run = Run.of(
                graph, this, new Limits(ReductionTree.MAX_RUN, GraphBuilder.MAX_SIZE), match -> taking = match.redex());
        boolean paused = chosen.isPresent() && !run.ending().isLimit();
        return new Run(paused ? Run.Ending.STEP_LIMIT : run.ending(), reached.steps(), run.counts(), chosen);
    }

    @Override
    public Optional<Match> next() {
        chosen = chosen.or(strategy::next);
        return chosen.isPresent() && mayStep.getAsBoolean() ? chosen : Optional.empty();
    }

    @Override
    public void rewritten(List<Port> touched) {
        strategy.rewritten(touched);
        chosen = Optional.empty();
        RewritePath path = reached.path();
        reached = tree.extend(reached, taking, () -> path.then(taking, graph), Optional.of(course));
    }

    @Override
    public long work() {
        return strategy.work() - earlierWork;
    }
}
