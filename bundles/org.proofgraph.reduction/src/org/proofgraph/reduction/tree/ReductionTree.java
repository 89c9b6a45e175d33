package org.proofgraph.reduction.tree;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.proofgraph.logic.graph.GraphBuilder;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.walk.DeepStack;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.FastPath;
import org.proofgraph.reduction.Reduction;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.rewrite.path.PathReplayer;
import org.proofgraph.rewrite.path.RewritePath;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.Run;
import org.proofgraph.rewrite.tactic.Interpreter;
import org.proofgraph.rewrite.tactic.Tactic;

/**
 * A derivation tree: the reductions of one graph that a user has tried. It only grows. The methods that rewrite are
 * slow, and wait for one another; the others return at once.
 *
 * <p>A {@code proceed} is told how far a run has got, and returns false to end it there, with what it has done kept.
 */
public final class ReductionTree {

    /** The most steps that one run takes. Another goes on from there. */
    public static final long MAX_RUN = 100_000;

    static final int MAX_STATES = 500_000;
    /** In nodes, for each run. The states beyond are checked when they are visited, or asked to be. */
    private static final long EXAMINED_AT_ONCE = 60_000;

    private final ProofStructure start;
    private final Rulebook rulebook;
    private final PathReplayer replayer = new PathReplayer();
    private final StateChecker checker;
    private final List<State> states = new ArrayList<>();
    private volatile List<State> published;
    private ResumableRun normalRun;

    /**
     * Where a run got to.
     *
     * @param ends one state, but for a strategy that branches or fails
     * @param limit why it was cut off, if it was
     */
    public record Arrival(List<State> ends, Optional<Run.Ending> limit) {}

    /** What the normal strategy makes of a state: a next step, or else an ending. */
    public record Ahead(Optional<Redex> next, Optional<Reduction> ending) {}

    /** @param start a proof, a step in progress or a net, with no lemma nodes */
    public ReductionTree(ProofStructure start, Rulebook rulebook) {
        this.start = start;
        this.rulebook = rulebook;
        this.checker = new StateChecker(start, replayer);
        states.add(new State(0, null, RewritePath.from(start.graph()), Optional.empty(), Optional.empty()));
        published = List.copyOf(states);
    }

    public ProofStructure start() {
        return start;
    }

    public Rulebook rulebook() {
        return rulebook;
    }

    public State root() {
        return published.get(0);
    }

    /** By number. */
    public List<State> states() {
        return published;
    }

    /** A graph of the caller's own. */
    public synchronized ProofStructure drawing(State state) {
        return start.with(replayer.at(state.path()).copy());
    }

    public synchronized StepCheck check(State state) {
        return checker.examine(state);
    }

    public synchronized void checkAll(LongPredicate proceed) {
        checker.examineAll(states, Long.MAX_VALUE, proceed);
    }

    /** @throws IllegalArgumentException if a step is no match of its rule */
    public synchronized State take(State from, List<Redex> steps) {
        State reached = from;
        for (Redex redex : steps) {
            RewritePath path = reached.path();
            reached = extend(reached, redex, () -> replayer.step(path, redex), Optional.empty());
        }
        publish(steps.size());
        return reached;
    }

    /** Takes some steps of the normal strategy. */
    public synchronized Arrival advance(State from, Calculus calculus, long steps, LongPredicate proceed) {
        int before = states.size();
        long allowed = Math.min(steps, room());
        ResumableRun own = normalRunAt(from, calculus);
        Run run = own.run(taken -> taken < allowed && proceed.test(taken), this::extend);
        publish(states.size() - before);
        return new Arrival(List.of(own.reached()), Optional.of(run.ending()).filter(Run.Ending::isLimit));
    }

    /** Runs the fast path from a state, if there is one for the graph. It adds nothing to the tree. */
    Optional<Reduction> rush(State from, Calculus calculus, LongPredicate proceed) {
        return new FastPath(calculus, rulebook).reduce(drawing(from), FastPath.DEFAULT_MAX_STEPS, proceed);
    }

    /** Adds where a {@link #rush} has ended as one state, with none for its steps. */
    synchronized State leap(State from, Reduction rush) {
        Optional<Run> run = Optional.of(rush.run());
        return from.children().stream()
                .filter(child -> child.leap().equals(run))
                .findFirst()
                .orElseGet(() -> {
                    State child = new State(
                            states.size(), from, RewritePath.from(rush.result().graph()), Optional.empty(), run);
                    states.add(child);
                    from.adopt(child);
                    publish(1);
                    return child;
                });
    }

    /** What the normal strategy would do next or, if nothing, how the reduction has ended. */
    public synchronized Ahead outlook(State state, Calculus calculus) {
        Run run = normalRunAt(state, calculus).run(taken -> false, this::extend);
        return new Ahead(
                run.next().map(Match::redex),
                run.next().isPresent()
                        ? Optional.empty()
                        : Optional.of(Reduction.of(drawing(state), run, Duration.ZERO)));
    }

    /** Runs a user's strategy, and keeps each branch that succeeds. */
    public synchronized Arrival follow(State from, Tactic tactic, long seed, LongPredicate proceed) {
        int before = states.size();
        Interpreter.Outcome outcome = DeepStack.call(() -> new Interpreter(
                        seed,
                        new Limits(room(), GraphBuilder.MAX_SIZE),
                        redex -> Rulebook.permits(start, redex),
                        proceed)
                .run(tactic, from.path()));
        Map<RewritePath, State> known = new HashMap<>(Map.of(from.path(), from));
        for (RewritePath result : outcome.results()) {
            Deque<RewritePath> unknown = new ArrayDeque<>();
            Stream.iterate(
                            result,
                            each -> !known.containsKey(each),
                            each -> each.previous().orElseThrow())
                    .forEach(unknown::push);
            unknown.forEach(path -> known.put(
                    path,
                    extend(
                            known.get(path.previous().orElseThrow()),
                            path.last().orElseThrow(),
                            () -> path,
                            Optional.empty())));
        }
        publish(states.size() - before);
        return new Arrival(outcome.results().stream().map(known::get).toList(), outcome.limit());
    }

    private long room() {
        return Math.max(0, Math.min(MAX_RUN, MAX_STATES - states.size()));
    }

    private State extend(State parent, Redex redex, Supplier<RewritePath> path, Optional<State.Course> course) {
        return parent.child(redex).orElseGet(() -> {
            State child = new State(states.size(), parent, path.get(), course, Optional.empty());
            states.add(child);
            parent.adopt(child);
            checker.notice(redex);
            return child;
        });
    }

    private void publish(int recent) {
        published = List.copyOf(states);
        checker.examine(states.get(0));
        checker.examineAll(
                states.subList(Math.max(0, states.size() - recent), states.size()), EXAMINED_AT_ONCE, any -> true);
    }

    /** The one that has just stopped there is taken up again, which saves repeating its course. */
    private ResumableRun normalRunAt(State state, Calculus calculus) {
        if (normalRun == null || !normalRun.isAt(state, calculus)) {
            normalRun = new ResumableRun(state, calculus, rulebook.automaticFor(start, calculus));
        }
        return normalRun;
    }
}
