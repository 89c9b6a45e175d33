package org.proofgraph.logic.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.walk.Fold;

/** What occurs in some formulas, each once and from left to right. A shared part is gone through once. */
public final class FormulaParts {
    private FormulaParts() {}

    public static List<Formula.Atom> atoms(List<Formula> formulas) {
        return of(formulas)
                .filter(Formula.Atom.class::isInstance)
                .map(Formula.Atom.class::cast)
                .distinct()
                .toList();
    }

    public static List<Connective> connectives(List<Formula> formulas) {
        return of(formulas)
                .filter(Formula.Compound.class::isInstance)
                .map(part -> ((Formula.Compound) part).connective())
                .distinct()
                .toList();
    }

    private static Stream<Formula> of(List<Formula> formulas) {
        List<Formula> parts = new ArrayList<>();
        Fold<Formula, Boolean> walk = new Fold<>(Formula::parts, (part, done) -> parts.add(part));
        formulas.forEach(walk::apply);
        return parts.stream();
    }
}
