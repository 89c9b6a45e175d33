package org.proofgraph.kernel;

/** A certificate does not show that its graph proves its statement. */
public final class RefusedCertificateException extends Exception {
    private static final long serialVersionUID = 1L;

    RefusedCertificateException(String message) {
        super(message);
    }
}
