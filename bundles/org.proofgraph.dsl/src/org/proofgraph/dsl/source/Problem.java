package org.proofgraph.dsl.source;

import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;

/** Something to tell the user about a place in a file. */
public record Problem(ProblemCode code, String message, Span span) {

    /** Whether it is a {@code ?} or a port with no wire, which is no mistake but something to do. */
    public boolean isHole() {
        return code == ProblemCode.OPEN_PORT && (message.startsWith(Flaw.HOLE) || message.contains(Flaw.UNWIRED));
    }
}
