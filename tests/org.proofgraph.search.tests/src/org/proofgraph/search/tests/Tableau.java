package org.proofgraph.search.tests;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.logic.formula.Connective;
import org.proofgraph.logic.formula.Formula;

/** The oracle: Dyckhoff's contraction-free sequent calculus, searched naively. It shares no code with the prover. */
final class Tableau {

    private Tableau() {}

    static boolean proves(List<Formula> context, Formula goal) {
        if (context.contains(goal) || context.contains(Formula.Constant.FALSE) || goal == Formula.Constant.TRUE) {
            return true;
        } else if (goal.has(Connective.AND)) {
            return goal.parts().stream().allMatch(part -> proves(context, part));
        } else if (goal.has(Connective.IMPLIES)) {
            return proves(
                    plus(context, List.of(goal.parts().get(0))), goal.parts().get(1));
        }
        for (Formula formula : context) {
            Optional<List<Formula>> simpler = simpler(formula, context);
            if (simpler.isPresent()) {
                return proves(plus(minus(context, formula), simpler.get()), goal);
            } else if (formula.has(Connective.OR)) {
                return formula.parts().stream()
                        .allMatch(part -> proves(plus(minus(context, formula), List.of(part)), goal));
            }
        }
        return goal.has(Connective.OR) && goal.parts().stream().anyMatch(part -> proves(context, part))
                || context.stream().anyMatch(formula -> provesByNesting(formula, minus(context, formula), goal));
    }

    private static boolean provesByNesting(Formula formula, List<Formula> rest, Formula goal) {
        if (!formula.has(Connective.IMPLIES) || !formula.parts().get(0).has(Connective.IMPLIES)) {
            return false;
        }
        Formula inner = formula.parts().get(0);
        Formula result = formula.parts().get(1);
        return proves(plus(rest, List.of(Formula.implies(inner.parts().get(1), result))), inner)
                && proves(plus(rest, List.of(result)), goal);
    }

    private static Optional<List<Formula>> simpler(Formula formula, List<Formula> context) {
        if (!formula.has(Connective.IMPLIES)) {
            return Optional.of(formula.parts()).filter(any -> formula.has(Connective.AND));
        }
        Formula condition = formula.parts().get(0);
        Formula result = formula.parts().get(1);
        if (context.contains(condition) || condition == Formula.Constant.TRUE) {
            return Optional.of(List.of(result));
        } else if (condition.has(Connective.AND)) {
            return Optional.of(List.of(Formula.implies(
                    condition.parts().get(0), Formula.implies(condition.parts().get(1), result))));
        }
        return Optional.of(condition.parts().stream()
                        .map(part -> Formula.implies(part, result))
                        .toList())
                .filter(any -> condition.has(Connective.OR));
    }

    private static List<Formula> plus(List<Formula> context, List<Formula> more) {
        return Stream.concat(context.stream(), more.stream()).distinct().toList();
    }

    private static List<Formula> minus(List<Formula> context, Formula gone) {
        return context.stream().filter(each -> !each.equals(gone)).toList();
    }
}
