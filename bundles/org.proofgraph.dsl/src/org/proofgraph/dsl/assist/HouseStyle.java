package org.proofgraph.dsl.assist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

import org.proofgraph.dsl.assist.survey.GraphLine;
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
            style.indentTerm(survey.body());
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
            boolean tight = tokens.get(i - 1).is("(", "<", "⟨", "\\", "λ", "~", "¬", "-")
                    || token.is(")", ">", "⟩", ",", ".");
            Spacing.Wrap wrap = token.is("{") ? Spacing.Wrap.NEVER : Spacing.Wrap.AS_WRITTEN;
            spacings.put(token, token.is("}") ? Spacing.newLine(0) : new Spacing(wrap, CONTINUATION, tight ? 0 : 1));
        }
    }

    private void indentTerm(List<Token> term) {
        int depth = 1;
        for (Token token : term) {
            depth -= token.is(")", ">", "⟩") ? 1 : 0;
            spacings.put(token, spacings.get(token).withIndent(Math.min(MAX_INDENT, depth * INDENT)));
            depth += token.is("(", "<", "⟨") ? 1 : 0;
        }
    }

    private void arrangeSteps(List<Step> steps) {
        for (Step step : steps) {
            beginLine(step.tokens());
            if (step.position().isPresent()) {
                setSpaces(step.justification().get(1), 0);
            }
        }
        List<List<Token>> upToBy =
                steps.stream().map(Step::tokens).map(line -> line.subList(0, TokenRuns.find(line, "by") + 1)).toList();
        align(upToBy, 2);
    }

    private void arrangeGraph(List<GraphLine> lines) {
        lines.forEach(line -> beginLine(line.tokens()));
        List<List<Token>> nodes = lines.stream().filter(line -> line.node().isPresent()).map(GraphLine::tokens)
                .toList();
        nodes.forEach(tokens -> setSpaces(tokens.get(TokenRuns.find(tokens, "(")), 0));
        align(nodes.stream().map(tokens -> tokens.subList(0, TokenRuns.find(tokens, ":") + 2)).toList(), 1);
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
        if (line.get(1).is(":")) {
            setSpaces(line.get(1), 0);
        }
    }

    /** Brings the last token of each row into one column, with at least so many spaces before it. */
    private void align(List<List<Token>> rows, int gap) {
        List<OptionalInt> widths = rows.stream().map(this::widthBeforeLast).toList();
        int widest = widths.stream().flatMapToInt(OptionalInt::stream).max().orElse(0);
        for (int i = 0; i < rows.size(); i++) {
            setSpaces(rows.get(i).get(rows.get(i).size() - 1), gap + widest - widths.get(i).orElse(widest));
        }
    }

    /** Empty for a row that is too wide to align, or has a comment or a line break in it. */
    private OptionalInt widthBeforeLast(List<Token> row) {
        String written = TokenRuns.span(row).in(text);
        int width = row.subList(0, row.size() - 1).stream()
                .mapToInt(token -> spacings.get(token).spaces() + token.text().codePointCount(0, token.text().length()))
                .sum();
        return width > MAX_ALIGNED_WIDTH || written.contains("/*") || LineEnds.count(written) > 0 ? OptionalInt.empty()
                : OptionalInt.of(width);
    }

    private void setSpaces(Token token, int count) {
        spacings.put(token, spacings.get(token).withSpaces(count));
    }
}
