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
 * What comes next in an excursion.
 *
 * @param next the redex that a step would rewrite
 * @param words where the reduction stands
 */
public record Outlook(boolean canStep, Optional<Redex> next, String words) {

    public static Outlook of(Standpoint standpoint, Calculus calculus) {
        ReductionCursor excursion = standpoint.excursion();
        State state = excursion.current();
        String remark = excursion.remark().isEmpty() ? "" : excursion.remark() + " ";
        String steps = String.format(Locale.ROOT, "%,d step%s", state.steps(), state.steps() == 1 ? "" : "s");
        String check = state.depth() == 0 ? "" : " " + Findings.words(state, standpoint.drawing());
        if (excursion.isFolded()) {
            return new Outlook(true, Optional.empty(), remark + "As written. Next: unfold the lemmas.");
        } else if (standpoint.check().status() == StepCheck.Status.WRONG) {
            return new Outlook(false, Optional.empty(), remark + "After " + steps + "." + check);
        }
        Optional<ReductionTree.Ahead> ahead = Optional.of(state)
                .filter(any -> excursion.next().isEmpty())
                .map(any -> excursion.exploration().outlook(state, calculus));
        Optional<Redex> next = excursion.next().or(() -> ahead.flatMap(ReductionTree.Ahead::next));
        if (next.isPresent()) {
            String here = state.depth() > 0
                    ? "After " + steps
                    : excursion.hasLemmas() ? "With the lemmas unfolded" : "As written";
            return new Outlook(
                    true, next, remark + here + ". Next: " + next.get().rule() + ", at the highlighted nodes." + check);
        }
        return new Outlook(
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
