package org.proofgraph.rewrite.packed;

/** A rule does something that a graph with one wire at each port cannot take. The general engine has to run it. */
final class UnpackableException extends Exception {
    private static final long serialVersionUID = 1L;

    private UnpackableException(String reason) {
        super(reason);
    }

    static void require(boolean holds, String otherwise) throws UnpackableException {
        if (!holds) {
            throw new UnpackableException(otherwise);
        }
    }
}
