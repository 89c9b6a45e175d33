package org.proofgraph.diagram.layout;

import java.util.Map;

import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.Statement;
import org.proofgraph.rewrite.graph.Kind;

/** Two ways to show the same graph. */
public enum Notation {
    /** ⊃I and ⊃E, with the conclusion at the bottom. */
    LOGIC(Map.of()),
    /** λ and @, with the root on top. */
    LAMBDA(Map.of(Kinds.IMP_I, "λ", Kinds.IMP_E, "@", Kinds.AND_I, "⟨,⟩", Kinds.AND_E1, "fst", Kinds.AND_E2, "snd"));

    private final Map<Kind, String> symbols;

    Notation(Map<Kind, String> symbols) {
        this.symbols = symbols;
    }

    public static Notation usualFor(Statement statement) {
        return statement.linear() || !statement.typed() ? LAMBDA : LOGIC;
    }

    public String symbol(Kind kind) {
        return symbols.getOrDefault(kind, kind.symbol());
    }
}
