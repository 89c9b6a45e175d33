package org.proofgraph.reduction.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.proofgraph.graph.Graph;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.rewrite.path.IsomorphismIndex;
import org.proofgraph.rewrite.path.PathReplayer;
import org.proofgraph.rewrite.path.RewritePath;
import org.proofgraph.rewrite.rule.Redex;

/** Checks the states of one tree, and finds those that are the same. */
final class StateChecker {

    private final ProofStructure start;
    private final PathReplayer replayer;
    private final IsomorphismIndex twins = new IsomorphismIndex();
    private final Map<RewritePath, State> examined = new HashMap<>();
    private boolean hasSeenUsersRule;

    StateChecker(ProofStructure start, PathReplayer replayer) {
        this.start = start;
        this.replayer = replayer;
    }

    /** To be told of each step of the tree. */
    void notice(Redex redex) {
        hasSeenUsersRule |= !Calculus.allRules().has(redex);
    }

    StepCheck examine(State state) {
        Graph graph = replayer.at(state.path());
        StepCheck check = StepCheck.of(start, graph, isDoubtful(state));
        if (state.examination().isEmpty()) {
            examined.put(state.path(), state);
            state.record(new State.Examination(
                    check.status(),
                    check.reason(),
                    Optional.of(examined.get(twins.first(state.path(), graph))).filter(twin -> twin != state)));
        }
        return check;
    }

    /**
     * Examines those that have not been, in order.
     *
     * @param budget in nodes
     */
    void examineAll(List<State> states, long budget, LongPredicate proceed) {
        long spent = 0;
        for (int i = 0; i < states.size() && spent < budget && proceed.test(i); i++) {
            if (states.get(i).examination().isEmpty()) {
                examine(states.get(i));
                spent += 1 + states.get(i).path().size();
            }
        }
    }

    private boolean isDoubtful(State state) {
        for (State each = state;
                hasSeenUsersRule && each.parent().isPresent();
                each = each.parent().get()) {
            if (each.path()
                    .last()
                    .filter(step -> !Calculus.allRules().has(step))
                    .isPresent()) {
                return true;
            } else if (each.parent()
                    .flatMap(State::examination)
                    .filter(found -> found.status() == StepCheck.Status.SOUND)
                    .isPresent()) {
                break;
            }
        }
        return false;
    }
}
