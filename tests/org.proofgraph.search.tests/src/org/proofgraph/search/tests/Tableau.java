package org.proofgraph.search.tests;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.rules.Connectives;

/** The oracle: Dyckhoff's contraction-free sequent calculus, searched naively. It shares no code with the prover. */
final class Tableau {

    private Tableau() {}

    static boolean proves(List<Formula> context, Formula goal) {
        if (context.contains(goal) || context.contains(Connectives.falsity()) || goal.has(Connectives.TRUE)) {
            return true;
        } else if (goal.has(Connectives.AND)) {
            return goal.parts().stream().allMatch(part -> proves(context, part));
        } else if (goal.has(Connectives.IMPLIES)) {
            return proves(
                    plus(context, List.of(goal.parts().get(0))), goal.parts().get(1));
        }
        for (Formula formula : context) {
            Optional<List<Formula>> simpler = simpler(formula, context);
            if (simpler.isPresent()) {
                return proves(plus(minus(context, formula), simpler.get()), goal);
            } else if (formula.has(Connectives.OR)) {
                return formula.parts().stream()
                        .allMatch(part -> proves(plus(minus(context, formula), List.of(part)), goal));
            }
        }
        return goal.has(Connectives.OR) && goal.parts().stream().anyMatch(part -> proves(context, part))
                || context.stream().anyMatch(formula -> provesByNesting(formula, minus(context, formula), goal));
    }

    private static boolean provesByNesting(Formula formula, List<Formula> rest, Formula goal) {
        if (!formula.has(Connectives.IMPLIES) || !formula.parts().get(0).has(Connectives.IMPLIES)) {
            return false;
        }
        Formula inner = formula.parts().get(0);
        Formula result = formula.parts().get(1);
        return proves(plus(rest, List.of(Connectives.implies(inner.parts().get(1), result))), inner)
                && proves(plus(rest, List.of(result)), goal);
    }

    private static Optional<List<Formula>> simpler(Formula formula, List<Formula> context) {
        if (!formula.has(Connectives.IMPLIES)) {
            return Optional.of(formula.parts()).filter(any -> formula.has(Connectives.AND));
        }
        Formula condition = formula.parts().get(0);
        Formula result = formula.parts().get(1);
        if (context.contains(condition) || condition.has(Connectives.TRUE)) {
            return Optional.of(List.of(result));
        } else if (condition.has(Connectives.AND)) {
            return Optional.of(List.of(Connectives.implies(
                    condition.parts().get(0),
                    Connectives.implies(condition.parts().get(1), result))));
        }
        return Optional.of(condition.parts().stream()
                        .map(part -> Connectives.implies(part, result))
                        .toList())
                .filter(any -> condition.has(Connectives.OR));
    }

    private static List<Formula> plus(List<Formula> context, List<Formula> more) {
        return Stream.concat(context.stream(), more.stream()).distinct().toList();
    }

    private static List<Formula> minus(List<Formula> context, Formula gone) {
        return context.stream().filter(each -> !each.equals(gone)).toList();
    }
}
