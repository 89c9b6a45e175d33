package org.proofgraph.api;

/** What was asked cannot be done. The message says why, for a person. */
public final class ProofgraphException extends Exception {
    private static final long serialVersionUID = 1L;

    ProofgraphException(String reason) {
        super(reason);
    }
}
