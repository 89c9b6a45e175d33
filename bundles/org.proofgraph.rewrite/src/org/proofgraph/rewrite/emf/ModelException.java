package org.proofgraph.rewrite.emf;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** A model, or a file that should hold one, that cannot be read or written. */
public final class ModelException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Reason reason;
    private final transient EObject element;
    private final int line;

    /** What is wrong with the element. */
    public enum Reason {
        MALFORMED,
        DUPLICATE,
        UNKNOWN,
        USES_INVALID
    }

    public ModelException(String message, EObject element) {
        this(Reason.MALFORMED, message, element);
    }

    public ModelException(Reason reason, String message, EObject element) {
        super(message);
        this.reason = reason;
        this.element = element;
        this.line = 1;
    }

    ModelException(String message, int line, Throwable cause) {
        super(message, cause);
        this.reason = Reason.MALFORMED;
        this.element = null;
        this.line = line;
    }

    public static void require(boolean holds, String otherwise, EObject element) throws ModelException {
        if (!holds) {
            throw new ModelException(otherwise, element);
        }
    }

    /** Adds a name to those in use, unless it is one of them. */
    public static void requireNew(Set<String> names, String name, String what, EObject element) throws ModelException {
        if (!names.add(name)) {
            throw new ModelException(Reason.DUPLICATE, "there is already " + what + " named '" + name + "'", element);
        }
    }

    public Reason reason() {
        return reason;
    }

    /** The one at fault. Null if the file holds no model. */
    public EObject element() {
        return element;
    }

    /** The line at fault in the file that was being read. */
    public int line() {
        return element == null ? line : Xmi.lineOf(element);
    }
}
