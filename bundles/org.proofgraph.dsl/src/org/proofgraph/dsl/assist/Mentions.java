package org.proofgraph.dsl.assist;

import java.util.List;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Span;

/** Finds where else a text speaks of what one of its names means. */
public final class Mentions {
    private Mentions() {}

    /** In the order of the text, with that name itself. Empty if it is no name, or one that nothing defines. */
    public static List<Span> at(Analysis analysis, int offset) {
        Bindings bindings = new Bindings(analysis);
        return bindings.at(offset).flatMap(Occurrence::symbol).stream()
                .flatMap(symbol -> bindings.all().stream().filter(name -> name.means(symbol)))
                .map(Occurrence::span)
                .toList();
    }
}
