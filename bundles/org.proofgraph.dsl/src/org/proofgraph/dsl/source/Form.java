package org.proofgraph.dsl.source;

import java.util.Locale;

/** The three forms that a declaration can have. */
public enum Form {
    TERM, PROOF, GRAPH;

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
