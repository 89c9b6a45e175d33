package org.proofgraph.diagram.layout;

import java.util.List;
import java.util.stream.Collectors;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.graph.Kind;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.rules.KindAttribute;

/** Two ways to show the same graph. */
public enum Notation {
    /** ⊃I and ⊃E, with the conclusion at the bottom. */
    LOGIC,
    /** λ and @, with the root on top. */
    LAMBDA;

    private static final int MAX_EMBLEM = 3;

    public static Notation usualFor(ProofStructure drawing) {
        Statement statement = drawing.statement();
        return !drawing.isNet() && (statement.linear() || !statement.typed()) ? LAMBDA : LOGIC;
    }

    public String symbol(Kind kind) {
        return this == LAMBDA ? KindAttribute.LAMBDA.of(kind).orElse(kind.symbol()) : kind.symbol();
    }

    /** A node of a kind with no ports shown, as in a palette. */
    public NodeShape emblem(Kind kind, Point centre) {
        Look look = Schemes.look(kind);
        // Half of a word such as absurd would read as another.
        String symbol = symbol(kind).length() > MAX_EMBLEM ? abbreviated(kind.symbol()) : symbol(kind);
        double size = Glyph.height(look);
        return new NodeShape(
                0,
                look,
                Box.around(centre, size, look == Look.BAR ? size / 2 : size),
                Label.centred(symbol, centre),
                List.of());
    }

    /** Names such as NandI and NandE differ in their capitals, so those are kept if there are several. */
    private static String abbreviated(String name) {
        String capitals = name.replaceAll("\\p{Ll}", "");
        return (name.length() > MAX_EMBLEM && capitals.length() > 1 ? capitals : name)
                .codePoints()
                .limit(MAX_EMBLEM)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
