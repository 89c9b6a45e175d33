package org.proofgraph.logic;

/** A reason why something is not a proof, and the part of it that is at fault. */
public record Flaw<T>(ProblemCode code, String message, T at) {

    /** How the message of a {@code ?} starts. */
    public static final String HOLE = "this hole is still open";

    /** What is said of a port that is merely left open. */
    public static final String UNWIRED = " has no wire";
}
