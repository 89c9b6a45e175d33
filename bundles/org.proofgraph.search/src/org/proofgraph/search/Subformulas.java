package org.proofgraph.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.walk.Fold;

/**
 * Numbers the distinct subformulas of a sequent from 1, parts before wholes. The numbers are the solver's variables.
 */
final class Subformulas {

    private final List<Entry> entries = new ArrayList<>();
    private final List<Integer> hypotheses;
    private final int goal;

    /** @param formula has the very formulas of its parts' entries as its parts */
    private record Entry(Formula formula, List<Integer> parts) {}

    Subformulas(Sequent sequent) {
        Map<Object, Integer> numbers = new HashMap<>();
        Fold<Formula, Integer> numbering = new Fold<>(
                Formula::parts,
                (formula, parts) -> numbers.computeIfAbsent(
                        formula instanceof Formula.Compound compound ? List.of(compound.connective(), parts) : formula,
                        key -> add(formula, parts)));
        hypotheses = sequent.hypotheses().stream().map(numbering::apply).toList();
        goal = numbering.apply(sequent.conclusion());
    }

    int count() {
        return entries.size();
    }

    List<Integer> hypotheses() {
        return hypotheses;
    }

    int goal() {
        return goal;
    }

    /** The same sequent with equal parts shared, so that the kernel need not find out that they are equal. */
    Sequent shared() {
        return new Sequent(hypotheses.stream().map(this::formula).toList(), formula(goal));
    }

    Formula formula(int number) {
        return entries.get(number - 1).formula();
    }

    int left(int number) {
        return entries.get(number - 1).parts().get(0);
    }

    int right(int number) {
        return entries.get(number - 1).parts().get(1);
    }

    private int add(Formula formula, List<Integer> parts) {
        entries.add(new Entry(
                formula instanceof Formula.Compound compound
                        ? new Formula.Compound(
                                compound.connective(),
                                parts.stream().map(this::formula).toList())
                        : formula,
                parts));
        return entries.size();
    }
}
