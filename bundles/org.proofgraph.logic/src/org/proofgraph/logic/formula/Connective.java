package org.proofgraph.logic.formula;

/** The binary connectives, loosest first. */
public enum Connective {
    IMPLIES("⊃", "an implication"),
    OR("∨", "a disjunction"),
    AND("∧", "a conjunction");

    private final String symbol;
    private final String noun;

    Connective(String symbol, String noun) {
        this.symbol = symbol;
        this.noun = noun;
    }

    public String symbol() {
        return symbol;
    }

    /** What a formula with this connective is called, with its article. */
    public String noun() {
        return noun;
    }
}
