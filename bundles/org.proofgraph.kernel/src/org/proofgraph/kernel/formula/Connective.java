package org.proofgraph.kernel.formula;

import java.util.List;

/**
 * A constant, a prefix operator or an infix operator. What it means is up to the rules that mention it.
 *
 * @param spellings how it may be written, the one that is printed first
 * @param precedence of an infix operator: the higher, the tighter. A prefix operator is tighter than all.
 * @param noun what a message calls a formula with this connective, such as "a conjunction"
 */
public record Connective(String name, List<String> spellings, Fixity fixity, int precedence, String noun) {
    /** Where the symbol stands, and which way a chain of them associates. */
    public enum Fixity {
        CONSTANT,
        PREFIX,
        INFIX,
        INFIXL,
        INFIXR
    }

    public Connective {
        spellings = List.copyOf(spellings);
    }

    public String symbol() {
        return spellings.get(0);
    }

    public int arity() {
        return fixity == Fixity.CONSTANT ? 0 : fixity == Fixity.PREFIX ? 1 : 2;
    }

    /** The formula with this connective and these parts. */
    public Formula of(Formula... parts) {
        return new Formula.Compound(this, List.of(parts));
    }

    /** Two files that declare a connective with the same name, symbol and arity speak of the same one. */
    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Connective that
                        && name.equals(that.name)
                        && symbol().equals(that.symbol())
                        && arity() == that.arity();
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
