package org.proofgraph.dsl.assist;

import java.util.Optional;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.walk.DeepStack;

/** What there is to say about a stretch of the text. */
public record Hover(Span span, String text) {
    private static final int MAX_EXCERPT = 60;

    /** About the character at an offset. */
    public static Optional<Hover> at(Analysis analysis, int offset) {
        Bindings bindings = new Bindings(analysis);
        return bindings.surveyAt(offset)
                .filter(survey -> offset < survey.span().end())
                .flatMap(survey -> DeepStack.call(() -> bindings.at(offset)
                        .filter(name -> offset < name.span().end())
                        .map(name -> new Gloss(analysis, bindings, survey, name)
                                .text()
                                .map(words -> new Hover(name.span(), words)))
                        .orElseGet(() -> ofSubterm(offset, survey, analysis))));
    }

    private static Optional<Hover> ofSubterm(int offset, Survey survey, Analysis analysis) {
        return TermFormulas.of(survey, analysis)
                .flatMap(formulas -> formulas.at(offset))
                .map(part -> {
                    String excerpt = Wording.excerpt(part.span().in(analysis.text()), MAX_EXCERPT);
                    return new Hover(part.span(), excerpt + " : " + Wording.of(part.formula()));
                });
    }
}
