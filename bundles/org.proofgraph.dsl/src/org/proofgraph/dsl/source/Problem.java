package org.proofgraph.dsl.source;

import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;

/**
 * Something to tell the user about a place in a file.
 *
 * @param isHole whether it is a {@code ?} or a port with no wire, which is no mistake but something to do
 */
public record Problem(ProblemCode code, String message, Span span, boolean isHole) {
    /** How an editor shows it. */
    public enum Severity {
        ERROR,
        /** A hole. The declaration is not valid until it is filled. */
        TO_DO,
        /** A note, which changes no verdict. */
        WARNING,
        /** A step in progress, which is neither valid nor invalid. */
        INFO
    }

    public Problem(ProblemCode code, String message, Span span) {
        this(code, message, span, false);
    }

    public static Problem of(Flaw<?> flaw, Span place) {
        return new Problem(flaw.code(), flaw.message(), place, flaw.hole());
    }

    public Severity severity() {
        return switch (code) {
            case INCONSISTENT -> Severity.WARNING;
            case IN_PROGRESS -> Severity.INFO;
            default -> isHole ? Severity.TO_DO : Severity.ERROR;
        };
    }

    Problem shifted(int distance) {
        return new Problem(code, message, span.shifted(distance), isHole);
    }
}
