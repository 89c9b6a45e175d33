package org.proofgraph.dsl.assist;

import java.util.Optional;

import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.Symbol;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.formula.Formula;
import org.proofgraph.logic.walk.DeepStack;

/** What there is to say about a stretch of the text. */
public record Hover(Span span, String text) {
    private static final int MAX_EXCERPT = 60;

    /** About the character at an offset. */
    public static Optional<Hover> at(Analysis analysis, int offset) {
        Bindings bindings = new Bindings(analysis.text());
        return bindings.surveyAt(offset).filter(survey -> offset < survey.span().end())
                .flatMap(survey -> DeepStack.call(() -> bindings.at(offset).filter(name -> offset < name.span().end())
                        .map(name -> describe(name, survey, analysis).map(words -> new Hover(name.span(), words)))
                        .orElseGet(() -> ofSubterm(offset, survey, analysis))));
    }

    private static Optional<Hover> ofSubterm(int offset, Survey survey, Analysis analysis) {
        return TermFormulas.of(survey, analysis).flatMap(formulas -> formulas.at(offset)).map(part -> {
            String excerpt = Wording.excerpt(part.span().in(analysis.text()), MAX_EXCERPT);
            return new Hover(part.span(), excerpt + " : " + Wording.of(part.formula()));
        });
    }

    private static Optional<String> describe(Occurrence name, Survey survey, Analysis analysis) {
        Slot slot = name.slot();
        if (slot.builtIns().contains(name.name())) {
            return Optional.of(name.name() + (slot == Slot.RULE ? ": " : "") + Wording.schema(slot, name.name()));
        }
        return name.symbol().flatMap(symbol -> switch (symbol.sort()) {
            case DECLARATION -> analysis.at(symbol.definition().span().start())
                    .map(declaration -> describe(Heading.of(analysis, declaration)) + instance(name, survey, analysis));
            case LINE -> survey.steps().stream().filter(step -> step.label().equals(symbol.definition())).findFirst()
                    .map(step -> symbol.name() + ": " + Wording.of(step.claim(), analysis.text()));
            case HYPOTHESIS, VARIABLE, WIRE -> formulaOf(symbol, survey, analysis)
                    .map(formula -> symbol.name() + " : " + Wording.of(formula));
            case NODE -> Optional.empty();
        });
    }

    private static Optional<Formula> formulaOf(Symbol symbol, Survey survey, Analysis analysis) {
        return survey.form() == Survey.Form.GRAPH
                ? Optional.ofNullable(WireFormulas.of(survey, analysis).get(symbol.name()))
                : TermFormulas.of(survey, analysis).flatMap(formulas -> formulas.of(symbol));
    }

    private static String describe(Heading heading) {
        return (heading.kind() + " " + heading.name()).strip()
                + (heading.sequent().isEmpty() ? "" : " : " + heading.sequent())
                + (heading.remark().isEmpty() ? "" : " (" + heading.remark() + ")");
    }

    /** The formula that a declaration has where a term uses it. */
    private static String instance(Occurrence name, Survey survey, Analysis analysis) {
        if (name.slot() != Slot.TERM) {
            return "";
        }
        return TermFormulas.of(survey, analysis).flatMap(formulas -> formulas.at(name.span().start()))
                .map(part -> "\nHere: " + Wording.of(part.formula())).orElse("");
    }
}
