package org.proofgraph.dsl.source;

import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;

/**
 * Something to tell the user about a place in a file.
 *
 * @param isHole whether it is a {@code ?} or a port with no wire, which is no mistake but something to do
 */
public record Problem(ProblemCode code, String message, Span span, boolean isHole) {
    public Problem(ProblemCode code, String message, Span span) {
        this(code, message, span, false);
    }

    public static Problem of(Flaw<?> flaw, Span place) {
        return new Problem(flaw.code(), flaw.message(), place, flaw.hole());
    }

    Problem shifted(int distance) {
        return new Problem(code, message, span.shifted(distance), isHole);
    }
}
