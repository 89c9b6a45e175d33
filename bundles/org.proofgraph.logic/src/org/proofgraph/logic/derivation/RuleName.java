package org.proofgraph.logic.derivation;

import java.util.Optional;
import java.util.stream.Stream;

/** The names of the rules of inference: those in Figure 1 of the paper, and then those of ∨, ⊤ and ⊥. */
public enum RuleName {
    AX("Ax", 0),
    X("X", 1),
    W("W", 1),
    C("C", 1),
    AND_I("AndI", 2),
    AND_E1("AndE1", 1),
    AND_E2("AndE2", 1),
    IMP_I("ImpI", 1),
    IMP_E("ImpE", 2),
    OR_I1("OrI1", 1),
    OR_I2("OrI2", 1),
    OR_E("OrE", 3),
    TRUE_I("TrueI", 0),
    FALSE_E("FalseE", 1);

    private final String text;
    private final int premises;

    RuleName(String text, int premises) {
        this.text = text;
        this.premises = premises;
    }

    public static Optional<RuleName> named(String name) {
        return Stream.of(values()).filter(rule -> rule.text.equals(name)).findFirst();
    }

    public int premises() {
        return premises;
    }

    @Override
    public String toString() {
        return text;
    }
}
