package org.proofgraph.dsl.assist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.proofgraph.dsl.assist.survey.GraphLine;
import org.proofgraph.dsl.assist.survey.KindText;
import org.proofgraph.dsl.assist.survey.NetLine;
import org.proofgraph.dsl.assist.survey.ScriptText;
import org.proofgraph.dsl.assist.survey.Sides;
import org.proofgraph.dsl.assist.survey.Step;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.syntax.Token;

/**
 * Decides the spacing before each token of a declaration that parses. Where a long line is broken is left to its
 * writer.
 */
final class HouseStyle {
    static final int INDENT = 2;

    private static final int CONTINUATION = 2 * INDENT;
    private static final int MAX_INDENT = 40;
    /** A wider line does not push the others out to its own width. */
    private static final int MAX_ALIGNED_WIDTH = 80;

    private final String text;
    private final Map<Token, Spacing> spacings = new HashMap<>();

    private HouseStyle(String text) {
        this.text = text;
    }

    static Map<Token, Spacing> of(Survey survey, String text) {
        HouseStyle style = new HouseStyle(text);
        style.spaceOut(survey.chunk().tokens());
        if (survey.form() == Survey.Form.TERM) {
            style.indentByDepth(survey.body());
        } else if (survey.form() == Survey.Form.STRATEGY) {
            style.arrangeStrategy(survey.body());
        } else if (survey.form() == Survey.Form.SCRIPT) {
            ScriptText script = new ScriptText(survey);
            script.steps().forEach(step -> style.beginLine(step.tokens()));
            script.hole().ifPresent(hole -> style.beginLine(List.of(hole)));
        }
        KindText.allIn(survey).forEach(kind -> style.beginLine(kind.tokens()));
        for (Sides sides : Sides.allIn(survey)) {
            style.arrangeSide(sides.left());
            style.arrangeSide(sides.right());
        }
        style.arrangeSteps(survey.steps());
        style.arrangeGraph(survey.graphLines());
        style.arrangeLayout(survey);
        return style.spacings;
    }

    private void spaceOut(List<Token> tokens) {
        spacings.put(tokens.get(0), Spacing.newLine(0));
        for (int i = 1; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Token previous = tokens.get(i - 1);
            boolean tight = previous.is("(", "[", "<", "⟨", "\\", "λ", "~", "¬", "-", "!")
                    || token.is(")", "[", "]", ">", "⟩", ",", ".", ";", "*");
            Spacing.Wrap wrap = token.is("{") || previous.is("}") ? Spacing.Wrap.NEVER : Spacing.Wrap.AS_WRITTEN;
            spacings.put(token, token.is("}") ? Spacing.newLine(0) : new Spacing(wrap, CONTINUATION, tight ? 0 : 1));
        }
    }

    private void indentByDepth(List<Token> body) {
        Nesting.depths(body)
                .forEach((token, depth) ->
                        spacings.put(token, spacings.get(token).withIndent(Math.min(MAX_INDENT, depth * INDENT))));
    }

    /** A bracket clings to its word, unless it only groups. */
    private void arrangeStrategy(List<Token> body) {
        indentByDepth(body);
        for (int i = 1; i < body.size(); i++) {
            if (body.get(i - 1).is(".")
                    || body.get(i).is("(") && !body.get(i - 1).is(",", ";", "orelse")) {
                setSpaces(body.get(i), 0);
            }
        }
    }

    private void arrangeSteps(List<Step> steps) {
        for (Step step : steps) {
            beginLine(step.tokens());
            if (step.position().isPresent()) {
                setSpaces(step.justification().get(1), 0);
            }
        }
        List<List<Token>> upToBy = steps.stream()
                .map(Step::tokens)
                .map(line -> line.subList(0, TokenRuns.find(line, "by") + 1))
                .toList();
        align(upToBy, 2);
    }

    private void arrangeGraph(List<GraphLine> lines) {
        lines.forEach(line -> beginLine(line.tokens()));
        alignNodes(lines.stream()
                .filter(line -> line.node().isPresent())
                .map(GraphLine::tokens)
                .toList());
    }

    private void arrangeSide(List<NetLine> lines) {
        lines.forEach(line -> beginLine(line.tokens()));
        alignNodes(lines.stream()
                .filter(line -> line.node().isPresent())
                .map(NetLine::tokens)
                .toList());
    }

    private void alignNodes(List<List<Token>> nodes) {
        nodes.stream().flatMap(List::stream).filter(token -> token.is(":")).forEach(colon -> setSpaces(colon, 0));
        nodes.forEach(tokens -> setSpaces(tokens.get(TokenRuns.find(tokens, "(")), 0));
        align(
                nodes.stream()
                        .map(tokens -> tokens.subList(0, TokenRuns.find(tokens, ":") + 2))
                        .toList(),
                1);
    }

    private void arrangeLayout(Survey survey) {
        List<Token> clause = survey.layout();
        if (!clause.isEmpty()) {
            survey.layoutKeys().forEach(key -> setSpaces(key, 2));
            spacings.put(clause.get(0), Spacing.newLine(INDENT));
            spacings.put(clause.get(2), Spacing.newLine(CONTINUATION));
            spacings.put(clause.get(clause.size() - 1), Spacing.newLine(INDENT));
        }
    }

    private void beginLine(List<Token> line) {
        spacings.put(line.get(0), Spacing.newLine(INDENT));
        if (TokenRuns.isAt(line, 1, ":")) {
            setSpaces(line.get(1), 0);
        }
    }

    /** Brings the last token of each row into one column, with at least so many spaces before it. */
    private void align(List<List<Token>> rows, int gap) {
        List<OptionalInt> widths = rows.stream().map(this::widthBeforeLast).toList();
        int widest = widths.stream().flatMapToInt(OptionalInt::stream).max().orElse(0);
        for (int i = 0; i < rows.size(); i++) {
            setSpaces(
                    rows.get(i).get(rows.get(i).size() - 1),
                    gap + widest - widths.get(i).orElse(widest));
        }
    }

    /** Empty for a row that is too wide to align, or has a comment or a line break in it. */
    private OptionalInt widthBeforeLast(List<Token> row) {
        String written = TokenRuns.span(row).in(text);
        int width = row.subList(0, row.size() - 1).stream()
                .mapToInt(token -> spacings.get(token).spaces()
                        + token.text().codePointCount(0, token.text().length()))
                .sum();
        return width > MAX_ALIGNED_WIDTH || written.contains("/*") || LineEnds.count(written) > 0
                ? OptionalInt.empty()
                : OptionalInt.of(width);
    }

    private void setSpaces(Token token, int count) {
        spacings.put(token, spacings.get(token).withSpaces(count));
    }
}
