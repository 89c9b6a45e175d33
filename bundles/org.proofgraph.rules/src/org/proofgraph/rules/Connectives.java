package org.proofgraph.rules;

import java.util.List;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Connective.Fixity;
import org.proofgraph.kernel.formula.Formula;

/** The connectives that term syntax, the prover and the Coq export have cases for. */
public final class Connectives {
    public static final Connective IMPLIES =
            new Connective("Implies", List.of("⊃"), Fixity.INFIXR, 10, "an implication");
    public static final Connective OR = new Connective("Or", List.of("∨"), Fixity.INFIXL, 20, "a disjunction");
    public static final Connective AND = new Connective("And", List.of("∧"), Fixity.INFIXL, 30, "a conjunction");
    public static final Connective TRUE = new Connective("Truth", List.of("⊤"), Fixity.CONSTANT, 0, "⊤");
    public static final Connective FALSE = new Connective("Falsity", List.of("⊥"), Fixity.CONSTANT, 0, "⊥");

    private static final Formula TRUTH = TRUE.of();
    private static final Formula FALSITY = FALSE.of();

    private Connectives() {}

    public static Formula truth() {
        return TRUTH;
    }

    public static Formula falsity() {
        return FALSITY;
    }

    public static Formula and(Formula left, Formula right) {
        return AND.of(left, right);
    }

    public static Formula or(Formula left, Formula right) {
        return OR.of(left, right);
    }

    public static Formula implies(Formula left, Formula right) {
        return IMPLIES.of(left, right);
    }

    public static Formula not(Formula operand) {
        return implies(operand, FALSITY);
    }

    public static Formula iff(Formula left, Formula right) {
        return and(implies(left, right), implies(right, left));
    }
}
