package org.proofgraph.rewrite.emf;

import org.eclipse.emf.ecore.EObject;

/** A model, or a file that should hold one, that cannot be read. */
public final class ModelException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient EObject element;
    private final int line;

    public ModelException(String message, EObject element) {
        super(message);
        this.element = element;
        this.line = 1;
    }

    ModelException(String message, int line, Throwable cause) {
        super(message, cause);
        this.element = null;
        this.line = line;
    }

    /** The line at fault in the file that was being read. */
    public int line() {
        return element == null ? line : Xmi.lineOf(element);
    }
}
