package org.proofgraph.dsl.source;

import java.util.Locale;

/** The forms that a declaration can have: the three of the proof language, and a graph of a {@code .portgraph} file. */
public enum Form {
    TERM,
    PROOF,
    GRAPH,
    XMI;

    public boolean namesNodes() {
        return this == GRAPH || this == XMI;
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
