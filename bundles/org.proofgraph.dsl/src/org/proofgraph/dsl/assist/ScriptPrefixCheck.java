package org.proofgraph.dsl.assist;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.ast.ScriptDeclaration;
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
final class ScriptPrefixCheck {
    private final CurrentDeclaration script;
    private final String start;
    private final List<String> steps;

    ScriptPrefixCheck(CurrentDeclaration script, int offset) {
        ScriptDeclaration syntax = (ScriptDeclaration) script.root();
        this.script = script;
        this.start = syntax.getStart() == null ? "" : syntax.getStart().getName();
        this.steps = syntax.getSteps().stream()
                .takeWhile(step -> script.tree().span(step).end() <= offset)
                .map(step ->
                        script.tree().tokens(step).stream().map(Token::text).collect(Collectors.joining(" ")))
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
                            done.path().graph(),
                            done.rules().everyRuleFor(done.start().reducible().orElseThrow())))
                    .orElse(List.of());
        } catch (TooLargeException e) {
            return List.of();
        }
    }

    private Optional<Definition.OfScript> checked(List<String> lines) {
        return script.reread("rewrite r from " + start + " { " + String.join(" ", lines) + " }")
                .as(Definition.OfScript.class)
                .filter(done -> done.path().length() == lines.size());
    }
}
