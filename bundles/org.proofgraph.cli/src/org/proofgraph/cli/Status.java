package org.proofgraph.cli;

import org.proofgraph.logic.ProblemCode;

/** How a command ends, from best to worst. */
enum Status {
    OK(0),
    LIMIT(3),
    WRONG(1),
    UNUSABLE(2);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    static Status of(ProblemCode problem) {
        return problem == ProblemCode.LIMIT ? LIMIT : WRONG;
    }

    int code() {
        return code;
    }

    Status worse(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
