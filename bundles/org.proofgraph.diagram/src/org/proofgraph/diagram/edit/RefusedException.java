package org.proofgraph.diagram.edit;

/** An edit cannot be made. The message is a sentence for the user. */
public final class RefusedException extends Exception {
    private static final long serialVersionUID = 1L;

    public RefusedException(String reason) {
        super(reason);
    }
}
