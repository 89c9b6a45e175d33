package org.proofgraph.diagram.layout;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.graph.Kind;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.rules.Kinds;

/** Two ways to show the same graph. */
public enum Notation {
    /** ⊃I and ⊃E, with the conclusion at the bottom. */
    LOGIC(Map.of()),
    /** λ and @, with the root on top. */
    LAMBDA(Map.of(
            Kinds.IMP_I,
            "λ",
            Kinds.IMP_E,
            "@",
            Kinds.AND_I,
            "⟨,⟩",
            Kinds.AND_E1,
            "fst",
            Kinds.AND_E2,
            "snd",
            Kinds.OR_I1,
            "inl",
            Kinds.OR_I2,
            "inr",
            Kinds.OR_E,
            "case",
            Kinds.TRUE_I,
            "⟨⟩",
            Kinds.FALSE_E,
            "absurd"));

    private static final int MAX_EMBLEM = 3;

    private final Map<Kind, String> symbols;

    Notation(Map<Kind, String> symbols) {
        this.symbols = symbols;
    }

    public static Notation usualFor(ProofStructure drawing) {
        Statement statement = drawing.statement();
        return !drawing.isNet() && (statement.linear() || !statement.typed()) ? LAMBDA : LOGIC;
    }

    public String symbol(Kind kind) {
        return symbols.getOrDefault(kind, kind.symbol());
    }

    /** A node of a kind with no ports shown, as in a palette. */
    public NodeShape emblem(Kind kind, Point centre) {
        Look look = Glyph.lookOf(kind);
        // Half of a word such as absurd would read as another.
        String symbol = (symbol(kind).length() > MAX_EMBLEM ? kind.symbol() : symbol(kind))
                .codePoints()
                .limit(MAX_EMBLEM)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        double size = Glyph.height(look);
        return new NodeShape(
                0,
                look,
                Box.around(centre, size, look == Look.BAR ? size / 2 : size),
                Label.centred(symbol, centre),
                List.of());
    }
}
