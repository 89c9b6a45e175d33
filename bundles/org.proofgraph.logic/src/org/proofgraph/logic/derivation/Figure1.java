package org.proofgraph.logic.derivation;

import java.util.Optional;
import java.util.stream.Stream;

/** The names of the rules in Figure 1 of the paper. */
public enum Figure1 {
    AX("Ax", 0),
    X("X", 1),
    W("W", 1),
    C("C", 1),
    AND_I("AndI", 2),
    AND_E1("AndE1", 1),
    AND_E2("AndE2", 1),
    IMP_I("ImpI", 1),
    IMP_E("ImpE", 2);

    private final String text;
    private final int premises;

    Figure1(String text, int premises) {
        this.text = text;
        this.premises = premises;
    }

    public static Optional<Figure1> named(String name) {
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
