package org.proofgraph.dsl.tests;

import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;

/** A text with a cursor, written ‸, and its analysis. */
record Marked(Analysis analysis, int offset) {

    static Marked of(String marked) {
        return new Marked(SourceFormat.PROOF.analyse(marked.replace("‸", "")), marked.indexOf('‸'));
    }

    String text() {
        return analysis.text();
    }

    /** The text with a span marked «so». */
    String showing(Span span) {
        return new Change(span, "«" + span.in(text()) + "»").applyTo(text());
    }
}
