package org.proofgraph.diagram.reduce;

import java.util.Locale;
import java.util.Optional;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.Reduction;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.ReductionTree;
import org.proofgraph.reduction.tree.State;
import org.proofgraph.rewrite.rule.Redex;

/**
 * What comes next in a reduction.
 *
 * @param next the redex that a step would rewrite
 * @param words where the reduction stands; the headline above them names the axioms
 */
public record NextStep(boolean canStep, Optional<Redex> next, String words) {

    public static NextStep of(ReductionState reductionState, Calculus calculus) {
        ReductionCursor cursor = reductionState.cursor();
        State state = cursor.current();
        String remark = cursor.remark().isEmpty() ? "" : cursor.remark() + " ";
        String steps = String.format(Locale.ROOT, "%,d step%s", state.steps(), state.steps() == 1 ? "" : "s");
        String check = state.depth() == 0 ? "" : " " + StepVerdicts.words(state, reductionState.drawing(), "");
        if (cursor.isFolded()) {
            return new NextStep(true, Optional.empty(), remark + "As written. Next: unfold the lemmas.");
        } else if (reductionState.check().status() == StepCheck.Status.WRONG) {
            return new NextStep(false, Optional.empty(), remark + "After " + steps + "." + check);
        }
        Optional<ReductionTree.Ahead> ahead = cursor.next().isPresent()
                ? Optional.empty()
                : Optional.of(cursor.tree().outlook(state, calculus));
        Optional<Redex> next = cursor.next().or(() -> ahead.flatMap(ReductionTree.Ahead::next));
        if (next.isPresent()) {
            String here = state.depth() > 0
                    ? "After " + steps
                    : cursor.hasLemmas() ? "With the lemmas unfolded" : "As written";
            return new NextStep(
                    true, next, remark + here + ". Next: " + next.get().rule() + ", at the highlighted nodes." + check);
        }
        return new NextStep(
                false,
                next,
                remark + ending(ahead.flatMap(ReductionTree.Ahead::ending).orElseThrow(), steps) + check);
    }

    private static String ending(Reduction reduction, String steps) {
        return switch (reduction.status()) {
            case NORMAL ->
                reduction.run().steps() == 0 ? "Already in normal form." : "Normal form, after " + steps + ".";
            case LIMIT -> "Limit reached: " + reduction.reason() + ".";
            case STUCK, INVALID -> "Stuck after " + steps + ": " + reduction.reason() + ".";
        };
    }
}
