package org.proofgraph.logic.term;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.rules.Connectives;

/**
 * Checks a normal term against a stated sequent. Such a term needs no unification, and so next to no memory: each
 * elimination starts from a variable, whose formula is known.
 */
public final class NormalTerms {
    private final Map<Variable, Formula> context = new IdentityHashMap<>();
    private final Deque<Term> terms = new ArrayDeque<>();
    private final Deque<Formula> goals = new ArrayDeque<>();
    private final Deque<Term> eliminations = new ArrayDeque<>();

    private NormalTerms() {}

    /** False too if the term is not normal. Its variables must be in scope, and each must be bound once. */
    public static boolean proves(OpenTerm term, Sequent sequent) {
        NormalTerms checker = new NormalTerms();
        for (int i = 0; i < term.hypotheses().size(); i++) {
            checker.context.put(term.hypotheses().get(i), sequent.hypotheses().get(i));
        }
        checker.require(term.body(), sequent.conclusion());
        while (!checker.terms.isEmpty()) {
            if (!checker.check(checker.terms.pop(), checker.goals.pop())) {
                return false;
            }
        }
        return true;
    }

    private boolean check(Term term, Formula goal) {
        if (term instanceof Term.Lambda lambda) {
            return goal.has(Connectives.IMPLIES) && discharge(lambda, part(goal, true), part(goal, false));
        } else if (term instanceof Term.Pair pair) {
            return goal.has(Connectives.AND)
                    && require(pair.first(), part(goal, true))
                    && require(pair.second(), part(goal, false));
        } else if (term instanceof Term.Inject inject) {
            return goal.has(Connectives.OR) && require(inject.disjunct(), part(goal, inject.first()));
        } else if (term instanceof Term.Case cases) {
            return infer(cases.subject())
                    .filter(subject -> subject.has(Connectives.OR)
                            && discharge(cases.left(), part(subject, true), goal)
                            && discharge(cases.right(), part(subject, false), goal))
                    .isPresent();
        } else if (term instanceof Term.Absurd absurd) {
            return infer(absurd.falsity()).equals(Optional.of(Connectives.falsity()));
        }
        return term instanceof Term.Unit
                ? goal.has(Connectives.TRUE)
                : infer(term).equals(Optional.of(goal));
    }

    private Optional<Formula> infer(Term neutral) {
        Term head = neutral;
        while (head instanceof Term.Apply || head instanceof Term.Project) {
            eliminations.push(head);
            head = head instanceof Term.Apply apply ? apply.function() : ((Term.Project) head).pair();
        }
        Formula formula = head instanceof Term.Use use ? context.get(use.variable()) : null;
        while (formula != null && !eliminations.isEmpty()) {
            Term elimination = eliminations.pop();
            if (elimination instanceof Term.Apply apply) {
                formula = formula.has(Connectives.IMPLIES) && require(apply.argument(), part(formula, true))
                        ? part(formula, false)
                        : null;
            } else {
                formula = formula.has(Connectives.AND) ? part(formula, ((Term.Project) elimination).first()) : null;
            }
        }
        return Optional.ofNullable(formula);
    }

    private boolean discharge(Term.Lambda lambda, Formula hypothesis, Formula goal) {
        return context.put(lambda.variable(), hypothesis) == null && require(lambda.body(), goal);
    }

    /** Puts a check off. It is true, for now. */
    private boolean require(Term term, Formula goal) {
        terms.push(term);
        goals.push(goal);
        return true;
    }

    private static Formula part(Formula formula, boolean left) {
        Formula.Compound binary = (Formula.Compound) formula;
        return left ? binary.part(0) : binary.part(1);
    }
}
