package org.proofgraph.dsl.assist.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** One variant of a rule, or the body of a net, which is a left side alone. Its wires and nodes are its own. */
public record Sides(Span span, List<NetLine> left, List<NetLine> right) {
    public Sides {
        left = List.copyOf(left);
        right = List.copyOf(right);
    }

    /** Empty unless it is a rule or a net. */
    public static List<Sides> allIn(Survey survey) {
        List<Token> tokens = survey.form() == Survey.Form.RULE || survey.form() == Survey.Form.NET
                ? survey.chunk().tokens()
                : List.of();
        return TokenRuns.cut(tokens, i -> tokens.get(i).is("{") && !TokenRuns.isAt(tokens, i - 1, "=>")).stream()
                .map(run -> new Sides(TokenRuns.span(run), lines(run), lines(TokenRuns.after(run, "=>"))))
                .toList();
    }

    /** Those that have a name at an offset. */
    public static Optional<Sides> at(Survey survey, int offset) {
        return allIn(survey).stream()
                .filter(sides -> sides.span.covers(new Span(offset, offset + 1)))
                .findFirst();
    }

    public List<NetLine> lines() {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    public Optional<NetLine> lineOf(Token name) {
        return lines().stream().filter(line -> line.span().covers(name.span())).findFirst();
    }

    private static List<NetLine> lines(List<Token> fromBrace) {
        return NetLine.allIn(TokenRuns.before(TokenRuns.after(fromBrace, "{"), "}", "=>"));
    }
}
