package org.proofgraph.dsl.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.ScriptText;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.read.ProofReader;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.reduction.script.ScriptPrinter;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.rule.RuleSet;

/** The steps of a script above some point, checked on their own, so that the rest need not parse or hold. */
final class Rehearsal {
    private final Analysis analysis;
    private final Declaration script;
    private final String start;
    private final List<String> steps;

    Rehearsal(Analysis analysis, Survey survey, int offset) {
        ScriptText text = new ScriptText(survey);
        this.analysis = analysis;
        this.script = analysis.at(survey.span().start()).orElseThrow();
        this.start = text.start().map(Token::text).orElse("");
        this.steps = text.steps().stream()
                .takeWhile(step -> step.span().end() <= offset)
                .map(step -> step.tokens().stream().map(Token::text).collect(Collectors.joining(" ")))
                .toList();
    }

    /** The lines that could come next. None if a step above does not hold. */
    List<String> moves() {
        return search(ScriptPrinter::available);
    }

    /** The nodes of the redexes that a rule has there. */
    List<Node> nodesFor(String rule) {
        return search((graph, rules) -> rules.only(rule::equals).matches(graph).stream()
                .sorted(Comparator.comparing(Match::redex, Redex.ORDER))
                .flatMap(match -> match.nodes().stream())
                .distinct()
                .toList());
    }

    /** Whether a further step would hold, with all that it claims. */
    boolean accepts(String step) {
        return checked(Stream.concat(steps.stream(), Stream.of(step)).toList()).isPresent();
    }

    private <T> List<T> search(BiFunction<Graph, RuleSet, List<T>> finder) {
        try {
            return checked(steps)
                    .map(done -> finder.apply(
                            done.trail().graph(),
                            done.rules().everyRuleFor(done.start().reducible().orElseThrow())))
                    .orElse(List.of());
        } catch (TooLargeException e) {
            return List.of();
        }
    }

    private Optional<Definition.OfScript> checked(List<String> lines) {
        return ProofReader.reread(analysis, script, "rewrite r from " + start + " { " + String.join(" ", lines) + " }")
                .as(Definition.OfScript.class)
                .filter(done -> done.trail().length() == lines.size());
    }
}
