package org.proofgraph.rules.explore;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.trail.Trail;
import org.proofgraph.rules.Calculus;
import org.proofgraph.rules.StepCheck;

/** A graph in a derivation tree. Only its {@link Exploration} changes it, and any thread may read it. */
public final class State {

    private final int number;
    private final State parent;
    private final Trail trail;
    private final Optional<Course> course;
    private volatile List<State> children = List.of();
    private volatile Examination examination;

    /** A run of the normal strategy, which goes on from a state as it would have without the pause. */
    record Course(State origin, Calculus calculus) {}

    /**
     * What checking the state found.
     *
     * @param reason for a wrong step, what is wrong
     * @param twin an isomorphic state that was checked earlier
     */
    public record Examination(StepCheck.Status status, String reason, Optional<State> twin) {}

    State(int number, State parent, Trail trail, Optional<Course> course) {
        this.number = number;
        this.parent = parent;
        this.trail = trail;
        this.course = course;
    }

    /** From 0, in the order that the states were reached. */
    public int number() {
        return number;
    }

    public Optional<State> parent() {
        return Optional.ofNullable(parent);
    }

    /** Oldest first. */
    public List<State> children() {
        return children;
    }

    public Trail trail() {
        return trail;
    }

    /** The number of steps from the root. */
    public int depth() {
        return trail.length();
    }

    /** The state on the way from the root to this one that has that depth, or the nearest that there is. */
    public State ancestor(long depth) {
        State ancestor = this;
        while (ancestor.depth() > depth && ancestor.parent != null) {
            ancestor = ancestor.parent;
        }
        return ancestor;
    }

    /** Empty for a state within a long run, until it is visited. */
    public Optional<Examination> examination() {
        return Optional.ofNullable(examination);
    }

    Optional<Course> course() {
        return course;
    }

    Optional<State> child(Redex redex) {
        return children.stream()
                .filter(child -> child.trail.last().orElseThrow().equals(redex))
                .findFirst();
    }

    void adopt(State child) {
        children = Stream.concat(children.stream(), Stream.of(child)).toList();
    }

    void record(Examination found) {
        examination = found;
    }

    @Override
    public String toString() {
        return "state " + number;
    }
}
