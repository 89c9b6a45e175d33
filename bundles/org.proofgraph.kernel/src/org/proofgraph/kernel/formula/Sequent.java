package org.proofgraph.kernel.formula;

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
