package org.proofgraph.logic.derivation;

/** A rule of inference does not fit its premises or its conclusion. */
public final class BadStepException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadStepException(String message) {
        super(message);
    }
}
