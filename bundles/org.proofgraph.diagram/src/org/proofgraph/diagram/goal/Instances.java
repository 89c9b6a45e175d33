package org.proofgraph.diagram.goal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proofgraph.logic.formula.Formula;
import org.proofgraph.logic.formula.Sequent;

/** Likely ways to fill in the parts of a sequent that are not known yet, which stand in it as ?1, ?2 and so on. */
final class Instances {
    /** Of a sequent that is looked into, which bounds the recursion too. */
    private static final int MAX_SIZE = 300;

    private static final int MAX_TRIED = 8;

    private Instances() {}

    /** First those whose conclusion is part of a hypothesis, and last the one with ⊤ for each unknown. */
    static List<Sequent> of(Sequent open) {
        if (open.formulas().stream().mapToLong(Formula::size).sum() > MAX_SIZE) {
            return List.of();
        }
        Stream<Map<Formula, Formula>> suggested = open.hypotheses().stream()
                .flatMap(Instances::subformulas)
                .flatMap(part -> {
                    Map<Formula, Formula> values = new HashMap<>();
                    return matches(open.conclusion(), part, values) ? Stream.of(values) : Stream.empty();
                });
        return Stream.concat(suggested.distinct().limit(MAX_TRIED), Stream.of(Map.<Formula, Formula>of()))
                .map(values -> new Sequent(
                        open.hypotheses().stream()
                                .map(each -> filled(each, values))
                                .toList(),
                        filled(open.conclusion(), values)))
                .toList();
    }

    private static Stream<Formula> subformulas(Formula formula) {
        return Stream.concat(Stream.of(formula), formula.parts().stream().flatMap(Instances::subformulas));
    }

    private static boolean matches(Formula pattern, Formula target, Map<Formula, Formula> values) {
        if (isUnknown(pattern)) {
            return subformulas(target).noneMatch(Instances::isUnknown)
                    && values.computeIfAbsent(pattern, any -> target).equals(target);
        } else if (pattern instanceof Formula.Binary binary && target.has(binary.connective())) {
            return matches(binary.left(), target.parts().get(0), values)
                    && matches(binary.right(), target.parts().get(1), values);
        }
        return pattern.equals(target);
    }

    private static Formula filled(Formula formula, Map<Formula, Formula> values) {
        if (formula instanceof Formula.Binary binary) {
            return new Formula.Binary(
                    binary.connective(), filled(binary.left(), values), filled(binary.right(), values));
        }
        return isUnknown(formula) ? values.getOrDefault(formula, Formula.Constant.TRUE) : formula;
    }

    private static boolean isUnknown(Formula formula) {
        return formula instanceof Formula.Atom atom && atom.name().startsWith("?");
    }
}
