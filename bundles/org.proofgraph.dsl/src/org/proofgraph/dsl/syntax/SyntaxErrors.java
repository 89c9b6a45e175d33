package org.proofgraph.dsl.syntax;

import java.util.Locale;
import java.util.Optional;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token.Category;
import org.proofgraph.logic.ProblemCode;

/** Makes the message of a syntax error: what was expected, what was found, and perhaps a hint. */
final class SyntaxErrors {
    private static final int MAX_QUOTED = 40;

    private SyntaxErrors() {}

    /** @param offset where in the chunk the parser failed, or {@link ErrorLocator#END} */
    static Problem explain(DeclarationChunk chunk, String text, int offset) {
        Span whole = chunk.span();
        Optional<Token> found = chunk.tokens().stream()
                .filter(token -> token.span().end() - whole.start() > offset)
                .findFirst();
        if (found.isPresent() && found.get().text().startsWith("/*")) {
            int start = found.get().span().start();
            return new Problem(
                    ProblemCode.SYNTAX,
                    "expected '*/' to close this comment, found the end of the file",
                    new Span(start, start + 2));
        }
        Span place = found.map(Token::span).orElse(new Span(whole.end(), whole.end()));
        if (found.filter(token ->
                        token.category() == Category.INVALID && token.text().startsWith("\""))
                .isPresent()) {
            return new Problem(
                    ProblemCode.SYNTAX,
                    "expected '\"' to close this text, found the end of the line",
                    new Span(place.start(), place.start() + 1));
        }
        Expected expected = new Expected(
                text.substring(whole.start(), place.start()),
                chunk.tokens().get(0).is("rewrite", "strategy"));
        Optional<String> hint = found.flatMap(token ->
                new SyntaxHints(chunk.tokens().subList(0, chunk.tokens().indexOf(token)), token, expected).hint());
        String seen = found.map(token -> describe(token, expected))
                .orElseGet(() -> Tokens.significant(text.substring(whole.end())).isEmpty()
                        ? "the end of the file"
                        : "the next declaration");
        return new Problem(
                ProblemCode.SYNTAX,
                "expected " + expected.describe() + ", found " + seen
                        + hint.map("; "::concat).orElse(""),
                place);
    }

    private static String describe(Token token, Expected expected) {
        String text = token.text();
        if (token.category() == Category.INVALID && text.length() == 1 && text.charAt(0) > '~'
                || text.charAt(0) < ' ') {
            return String.format(Locale.ROOT, "the character U+%04X", text.codePointAt(0))
                    + (Character.isISOControl(text.charAt(0)) ? "" : " '" + text + "'");
        }
        boolean couldBeMeantAsName = expected.has(Expected.Phrase.NAME, Expected.Phrase.TERM, Expected.Phrase.FORMULA);
        return (token.category() == Category.KEYWORD && couldBeMeantAsName ? "the reserved word '" : "'")
                + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text.strip()) + "'";
    }
}
