package org.proofgraph.dsl.assist;

import java.util.Optional;

import org.proofgraph.dsl.assist.sketch.Bindings;
import org.proofgraph.dsl.assist.sketch.Occurrence;
import org.proofgraph.dsl.assist.sketch.Sketch;
import org.proofgraph.dsl.assist.sketch.Slot;
import org.proofgraph.dsl.assist.sketch.Symbol;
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
        return bindings.sketchAt(offset).filter(sketch -> offset < sketch.span().end())
                .flatMap(sketch -> DeepStack.call(() -> bindings.at(offset).filter(name -> offset < name.span().end())
                        .map(name -> describe(name, sketch, analysis).map(words -> new Hover(name.span(), words)))
                        .orElseGet(() -> ofSubterm(offset, sketch, analysis))));
    }

    private static Optional<Hover> ofSubterm(int offset, Sketch sketch, Analysis analysis) {
        return TermFormulas.of(sketch, analysis).flatMap(formulas -> formulas.at(offset)).map(part -> {
            String excerpt = Wording.excerpt(part.span().in(analysis.text()), MAX_EXCERPT);
            return new Hover(part.span(), excerpt + " : " + Wording.of(part.formula()));
        });
    }

    private static Optional<String> describe(Occurrence name, Sketch sketch, Analysis analysis) {
        Slot slot = name.slot();
        if (slot.builtIns().contains(name.name())) {
            return Optional.of(name.name() + (slot == Slot.RULE ? ": " : "") + Wording.schema(slot, name.name()));
        }
        return name.symbol().flatMap(symbol -> switch (symbol.sort()) {
            case DECLARATION -> analysis.at(symbol.definition().span().start())
                    .map(declaration -> describe(Heading.of(analysis, declaration)) + instance(name, sketch, analysis));
            case LINE -> sketch.steps().stream().filter(step -> step.label().equals(symbol.definition())).findFirst()
                    .map(step -> symbol.name() + ": " + Wording.of(step.claim(), analysis.text()));
            case HYPOTHESIS, VARIABLE, WIRE -> formulaOf(symbol, sketch, analysis)
                    .map(formula -> symbol.name() + " : " + Wording.of(formula));
            case NODE -> Optional.empty();
        });
    }

    private static Optional<Formula> formulaOf(Symbol symbol, Sketch sketch, Analysis analysis) {
        return sketch.form() == Sketch.Form.GRAPH
                ? Optional.ofNullable(WireFormulas.of(sketch, analysis).get(symbol.name()))
                : TermFormulas.of(sketch, analysis).flatMap(formulas -> formulas.of(symbol));
    }

    private static String describe(Heading heading) {
        return (heading.kind() + " " + heading.name()).strip()
                + (heading.sequent().isEmpty() ? "" : " : " + heading.sequent())
                + (heading.remark().isEmpty() ? "" : " (" + heading.remark() + ")");
    }

    /** The formula that a declaration has where a term uses it. */
    private static String instance(Occurrence name, Sketch sketch, Analysis analysis) {
        if (name.slot() != Slot.TERM) {
            return "";
        }
        return TermFormulas.of(sketch, analysis).flatMap(formulas -> formulas.at(name.span().start()))
                .map(part -> "\nHere: " + Wording.of(part.formula())).orElse("");
    }
}
