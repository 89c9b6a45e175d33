package org.proofgraph.dsl.assist;

import java.util.Optional;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.TokenRuns;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/**
 * A place in a text, and what a name would be there. That is found out by putting one in place of the word at the
 * cursor, which may be missing, or may for the moment be a keyword.
 *
 * @param previous the token that has the character before the cursor
 * @param word the word that is being typed, which may be empty or a hole
 * @param probed the text with that name in it, which the bindings and the survey are of
 */
record Cursor(Analysis analysis, int offset, Optional<Token> previous, Span word, String probed, Bindings bindings) {
    private static final String PROBE = "x ";

    static Cursor at(Analysis analysis, int offset) {
        String text = analysis.text();
        Optional<Token> previous = Tokens.of(text).stream()
                .filter(token ->
                        token.span().start() < offset && offset <= token.span().end())
                .findFirst();
        Span word = previous.filter(
                        token -> TokenRuns.isName(token) || token.category() == Token.Category.KEYWORD || token.is("?"))
                .map(Token::span)
                .orElse(new Span(offset, offset));
        String probed = new Change(word, PROBE).applyTo(text);
        return new Cursor(analysis, offset, previous, word, probed, new Bindings(probed, analysis));
    }

    String text() {
        return analysis.text();
    }

    /** Whether a name here would be part of some other token, such as a comment. */
    boolean isInsideToken() {
        return bindings.surveyAt(word.start()).stream()
                .flatMap(survey -> survey.chunk().tokens().stream())
                .noneMatch(token -> token.span().start() == word.start() && TokenRuns.isName(token));
    }

    /** Not for a cursor that {@link #isInsideToken}. */
    Survey survey() {
        return bindings.surveyAt(word.start()).orElseThrow();
    }

    Optional<Occurrence> occurrence() {
        return bindings.at(word.start()).filter(name -> name.span().start() == word.start());
    }

    /** The declaration up to an offset that is not after the word's start. */
    String declarationUpTo(int end) {
        return text().substring(Math.min(end, survey().span().start()), end);
    }

    /** Where the end of a token of the probed text is in the real one. */
    int realEnd(Token token) {
        int end = token.span().end();
        return end <= word.start() ? end : Math.max(word.end(), end - PROBE.length() + word.length());
    }

    Proposal proposal(String name, String detail) {
        return Proposal.of(name, detail, name, word);
    }

    /** Where the character after the word is in the probed text. */
    int probeEnd() {
        return word.start() + PROBE.length();
    }
}
