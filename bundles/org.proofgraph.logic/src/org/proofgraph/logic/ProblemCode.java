package org.proofgraph.logic;

/** The kinds of problem. The ids are printed, and scripts rely on them. */
public enum ProblemCode {
    SYNTAX("syntax"),
    UNKNOWN_NAME("unknown-name"),
    DUPLICATE_NAME("duplicate-name"),
    USES_INVALID("uses-invalid"),
    OPEN_PORT("open-port"),
    CYCLE("cycle"),
    SCOPE("scope"),
    MISMATCH("mismatch"),
    NOT_LINEAR("not-linear"),
    BAD_STEP("bad-step"),
    BAD_RULE("bad-rule"),
    BAD_STRATEGY("bad-strategy"),
    BAD_IMPORT("bad-import"),
    IN_PROGRESS("in-progress"),
    STUCK("stuck"),
    NOT_EXPORTABLE("not-exportable"),
    LIMIT("limit"),
    /** Only ever a note. */
    INCONSISTENT("inconsistent");

    private final String id;

    ProblemCode(String id) {
        this.id = id;
    }

    /** As a compiler would print it. */
    public String severity() {
        return this == INCONSISTENT ? "note" : this == IN_PROGRESS ? "warning" : "error";
    }

    public String id() {
        return id;
    }
}
