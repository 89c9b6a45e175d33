package org.proofgraph.dsl.read;

import java.math.BigInteger;
import org.proofgraph.dsl.ast.PositionSyntax;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Position;

/** Elaborates numbers and positions. */
final class Numbers {
    private static final BigInteger BOUND = BigInteger.valueOf(Position.MAX_COORDINATE);

    private Numbers() {}

    /** The value of a number token with an optional sign, or the nearest that a coordinate can be. */
    static int clamped(String text) {
        return new BigInteger(text.replaceAll("[^-0-9]", ""))
                .min(BOUND)
                .max(BOUND.negate())
                .intValue();
    }

    /** @param syntax null if no position is written */
    static void place(Node node, PositionSyntax syntax) {
        if (syntax != null) {
            new Position(clamped(syntax.getX()), clamped(syntax.getY())).assignTo(node);
        }
    }
}
