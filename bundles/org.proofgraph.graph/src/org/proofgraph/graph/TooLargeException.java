package org.proofgraph.graph;

import java.util.Locale;

/** Thrown in place of running out of time or memory on something that unfolds to a great size. */
public final class TooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooLargeException(String what, long limit, String units) {
        super(String.format(Locale.ROOT, "%s would have more than %,d %s", what, limit, units));
    }
}
