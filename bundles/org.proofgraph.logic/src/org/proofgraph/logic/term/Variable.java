package org.proofgraph.logic.term;

/** A variable is its identity, so no term can capture one. The name is only a preference for printing. */
public final class Variable {
    private final String name;

    /** @param name empty for no preference */
    public Variable(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
