package org.proofgraph.logic.formula;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Hypotheses, in order and with repeats, and a conclusion. */
public record Sequent(List<Formula> hypotheses, Formula conclusion) {

    public Sequent {
        hypotheses = List.copyOf(hypotheses);
    }

    /** The hypotheses, then the conclusion. */
    public List<Formula> formulas() {
        return Stream.concat(hypotheses.stream(), Stream.of(conclusion)).toList();
    }

    /** Whether substituting formulas for the atoms of the other sequent can give this one. */
    public boolean isInstanceOf(Sequent scheme) {
        Unifier unifier = new Unifier();
        Iterator<Type> general = unifier.instance(scheme).iterator();
        return hypotheses.size() == scheme.hypotheses.size()
                && formulas().stream()
                        .allMatch(each -> unifier.unify(general.next(), unifier.constant(each))
                                .isEmpty());
    }

    public String print(Function<Formula, String> printer) {
        return hypotheses.stream().map(printer).collect(Collectors.joining(", "))
                + (hypotheses.isEmpty() ? "⊢ " : " ⊢ ")
                + printer.apply(conclusion);
    }

    @Override
    public String toString() {
        return print(Formula::toString);
    }
}
