package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;

/** Where a problem is, with what fixes need to know of the text round it. */
record Fault(Analysis analysis, Span span, Bindings bindings, Survey survey) {

    String text() {
        return analysis.text();
    }

    /** The first name in the span. */
    Optional<Occurrence> name() {
        return bindings.within(span).stream().findFirst();
    }

    /** @param changes within the declaration, which parses before and after them */
    Fix fix(String label, List<Change> changes) {
        return new Fix(label, Formatting.keptUp(text(), survey.span(), changes));
    }
}
