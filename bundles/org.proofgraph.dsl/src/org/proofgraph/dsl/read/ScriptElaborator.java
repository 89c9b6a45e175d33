package org.proofgraph.dsl.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.ast.ScriptDeclaration;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.Graph;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.reduction.script.Claim;
import org.proofgraph.reduction.script.Script;

/** Elaborates a {@code rewrite} declaration, and has its steps checked. */
final class ScriptElaborator {

    private final ElaborationContext context;

    ScriptElaborator(ElaborationContext context) {
        this.context = context;
    }

    void elaborate(ScriptDeclaration syntax) {
        context.resolve(
                        syntax.getStart(),
                        "a term, a proof or a graph",
                        () -> context.span(syntax, AstPackage.Literals.SCRIPT_DECLARATION__START, 0),
                        found -> found.reducible().isPresent() ? Optional.of(found) : Optional.empty())
                .ifPresent(start -> check(syntax, start));
    }

    private void check(ScriptDeclaration syntax, Declaration start) {
        ProofStructure drawing = start.reducible().orElseThrow();
        Rulebook rules = context.scope().rulebook();
        List<Script.Step> steps = syntax.getSteps().stream()
                .map(step -> new Script.Step(
                        step.getRule().getName(),
                        Optional.ofNullable(step.getNode()).map(Named::getName),
                        claim(
                                step.getResult(),
                                drawing,
                                () -> context.span(step, AstPackage.Literals.SCRIPT_STEP__RESULT, 0))))
                .toList();
        Optional<Claim> end = claim(
                syntax.getEnd(), drawing, () -> context.span(syntax, AstPackage.Literals.SCRIPT_DECLARATION__END, 0));
        Script.Finding finding = new Script(
                        drawing, aliases(start), steps, syntax.getGap() == null ? end : Optional.empty())
                .check(rules);
        if (syntax.getGap() != null) {
            context.builder()
                    .report(Problem.of(
                            Flaw.hole("it needs the remaining steps", syntax), context.span(syntax.getGap())));
        }
        finding.flaw().ifPresent(flaw -> {
            Optional<String> stranger = syntax.getSteps().stream()
                    .skip(flaw.at().step())
                    .limit(1)
                    .map(step -> step.getRule().getName())
                    .filter(rule -> !rules.over(drawing.signature()).names().contains(rule)
                            && !context.hint(rule).isEmpty())
                    .findFirst();
            context.report(
                    flaw.code(),
                    stranger.map(rule -> "expected a rule for this graph, found '" + rule + "'" + context.hint(rule))
                            .orElse(flaw.message()),
                    place(syntax, flaw.at()));
        });
        context.builder()
                .define(new Definition.OfScript(
                        start,
                        rules,
                        List.of(finding.path()),
                        syntax.getSteps().stream().map(context::span).toList(),
                        end));
    }

    /** @param target null if nothing is claimed */
    private Optional<Claim> claim(Named target, ProofStructure start, Supplier<Span> place) {
        if (target == null) {
            return Optional.empty();
        }
        String name = target.getName();
        String expected = start.signature().map(own -> "a net in " + own.name()).orElse("a term, a proof or a graph");
        return context.resolve(
                target,
                expected,
                place,
                found -> found.reducible()
                        .filter(drawing -> drawing.signature().equals(start.signature()))
                        .map(drawing -> found.source()
                                        .filter(source -> source.form().namesNodes())
                                        .isPresent()
                                ? new Claim.Shape(name, drawing.graph())
                                : new Claim.Reading(name, found.proof().orElseThrow())));
    }

    /** The nodes of a term or a proof also go by the keys that a layout has for them. */
    private static Map<String, Long> aliases(Declaration start) {
        Map<String, Long> aliases = new HashMap<>();
        start.source()
                .filter(source -> !source.form().namesNodes())
                .ifPresent(source -> source.keys().forEach((id, key) -> aliases.put(key, id)));
        aliases.keySet().removeIf(key -> Graph.generatedId(key).isPresent());
        return aliases;
    }

    private Span place(ScriptDeclaration syntax, Script.Place place) {
        if (place.part() == Script.Part.END) {
            return syntax.getEnd() == null
                    ? context.builder().nameSpan()
                    : context.span(syntax, AstPackage.Literals.SCRIPT_DECLARATION__END, 0);
        }
        return context.span(
                syntax.getSteps().get(place.step()),
                switch (place.part()) {
                    case NODE -> AstPackage.Literals.SCRIPT_STEP__NODE;
                    case RESULT -> AstPackage.Literals.SCRIPT_STEP__RESULT;
                    default -> AstPackage.Literals.SCRIPT_STEP__RULE;
                },
                0);
    }
}
