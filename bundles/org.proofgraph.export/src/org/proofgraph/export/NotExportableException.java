package org.proofgraph.export;

/** A format cannot hold a declaration. */
public final class NotExportableException extends Exception {
    private static final long serialVersionUID = 1L;

    public NotExportableException(String reason) {
        super(reason);
    }
}
