package org.proofgraph.dsl.assist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.proofgraph.dsl.assist.survey.KindText;
import org.proofgraph.dsl.assist.survey.ScriptText;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** A token, and how it is to look. */
public record Highlight(Span span, Role role) {
    /** What a token is, for the eye. */
    public enum Role {
        PLAIN,
        KEYWORD,
        DECLARED_NAME,
        RULE,
        SIGN,
        STRING,
        COMMENT
    }

    /** Every character of the text is in exactly one. */
    public static List<Highlight> allIn(String text) {
        List<Token> tokens = Tokens.of(text);
        Map<Token, Role> names = new HashMap<>();
        Survey.allIn(text).forEach(survey -> addNames(survey, names));
        return tokens.stream()
                .map(token -> new Highlight(
                        token.span(),
                        token.category() == Token.Category.NAME
                                ? names.getOrDefault(token, Role.PLAIN)
                                : roleOf(token)))
                .toList();
    }

    /** The shortest stretch of a text outside which it looks as an earlier one did. */
    public static Span changed(List<Highlight> before, List<Highlight> after) {
        int shorter = Math.min(before.size(), after.size());
        int first = 0;
        while (first < shorter && before.get(first).looksLike(after.get(first))) {
            first++;
        }
        int kept = 0;
        while (first + kept < shorter
                && before.get(before.size() - 1 - kept).looksLike(after.get(after.size() - 1 - kept))) {
            kept++;
        }
        int start = first == 0 ? 0 : after.get(first - 1).span.end();
        return new Span(
                start,
                first + kept == after.size()
                        ? start
                        : after.get(after.size() - 1 - kept).span.end());
    }

    private boolean looksLike(Highlight other) {
        return role == other.role && span.length() == other.span.length();
    }

    private static void addNames(Survey survey, Map<Token, Role> roles) {
        if (survey.form() == Survey.Form.SCRIPT) {
            ScriptText script = new ScriptText(survey);
            script.steps().forEach(step -> roles.put(step.rule(), Role.RULE));
            script.keywords().forEach(word -> roles.put(word, Role.KEYWORD));
        } else if (survey.form() == Survey.Form.STRATEGY) {
            survey.body().stream()
                    .filter(word -> Tokens.SOFT_KEYWORDS.contains(word.text()))
                    .forEach(word -> roles.put(word, Role.KEYWORD));
        }
        survey.steps().forEach(step -> step.rule().ifPresent(rule -> roles.put(rule, Role.RULE)));
        KindText.allIn(survey).forEach(kind -> roles.put(kind.name(), Role.DECLARED_NAME));
        survey.chunk()
                .name()
                .filter(any -> survey.form() != Survey.Form.OTHER)
                .ifPresent(name -> roles.put(name, Role.DECLARED_NAME));
    }

    private static Role roleOf(Token token) {
        return switch (token.category()) {
            case KEYWORD -> Role.KEYWORD;
            case COMMENT -> Role.COMMENT;
            case STRING -> Role.STRING;
            case SYMBOL -> token.is("(", ")", "{", "}", "[", "]", ",", ":", ";", "=", ".") ? Role.PLAIN : Role.SIGN;
            case NAME, INVALID, SPACE -> Role.PLAIN;
        };
    }
}
