package org.proofgraph.dsl.assist;

import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;

/** A small valid declaration to start from. */
enum Template {
    TERM("a λ-term", "term name = λx. x"),
    PROOF("a derivation, a line a step", "proof name : A ⊢ A {\n  1: A ⊢ A  by Ax\n}"),
    GRAPH("a port graph, a node a line", "graph name (a : A) : A {\n  conclude a\n}");

    private static final String PLACEHOLDER = "name";

    private final String description;
    private final String source;

    Template(String description, String source) {
        this.description = description;
        this.source = source;
    }

    /** It leaves the name selected, to be typed over. */
    Proposal proposal(Cursor cursor) {
        String keyword = source.substring(0, source.indexOf(' '));
        int name = source.indexOf(PLACEHOLDER);
        return new Proposal(keyword, description, keyword,
                new Change(cursor.word(), source.replace("\n", LineEnds.of(cursor.text()))),
                new Span(name, name + PLACEHOLDER.length()));
    }
}
