package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.RuleDeclaration;
import org.proofgraph.dsl.scoping.NameRole;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Occurrence;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/**
 * A place in a text, and what a name would be there. That is found out by parsing the declaration with a probe in place
 * of the word at the cursor, which may be missing, or may for the moment be a keyword.
 *
 * @param previous the token that has the character before the cursor
 * @param word the word that is being typed, which may be empty or a hole
 * @param probed the declaration with the probe; empty if that would be part of another token, such as a comment
 */
record CompletionContext(
        Analysis analysis, int offset, Optional<Token> previous, Span word, Optional<CurrentDeclaration> probed) {
    /** A name that no text is likely to have. The space leaves room to close brackets. */
    private static final String PROBE = "_0_   ";
    /** A name alone does not tell the parser what sort of line of a net it begins. */
    private static final String LINE_PROBE = "_0_: _0_() ";

    static CompletionContext at(Analysis analysis, int offset) {
        Optional<Token> previous = Tokens.of(analysis.text()).stream()
                .filter(token ->
                        token.span().start() < offset && offset <= token.span().end())
                .findFirst();
        Span word = previous.filter(
                        token -> token.isName() || token.category() == Token.Category.KEYWORD || token.is("?"))
                .map(Token::span)
                .orElse(new Span(offset, offset));
        CompletionContext context =
                new CompletionContext(analysis, offset, previous, word, probe(analysis, word, PROBE));
        return context.beginsLineOfNet()
                ? new CompletionContext(analysis, offset, previous, word, probe(analysis, word, LINE_PROBE))
                : context;
    }

    /** The parser makes nothing of a lone name there, or takes it for the name of the node on the next line. */
    private boolean beginsLineOfNet() {
        if (isInsideToken()
                || !(declaration().root() instanceof NetDeclaration
                        || declaration().root() instanceof RuleDeclaration)) {
            return false;
        }
        return name().isEmpty()
                || declaration().linked().roleOf(name().get()) == NameRole.NET_NODE && !isBefore(":", "*");
    }

    private static Optional<CurrentDeclaration> probe(Analysis analysis, Span word, String probe) {
        return CurrentDeclaration.at(analysis, new Change(word, probe).applyTo(analysis.text()), word.start())
                .filter(found -> found.tree().chunk().tokensIn(new Span(word.start(), word.start() + 1)).stream()
                        .anyMatch(Token::isName));
    }

    String text() {
        return analysis.text();
    }

    boolean isInsideToken() {
        return probed.isEmpty();
    }

    /** Not for a cursor that {@link #isInsideToken}. */
    CurrentDeclaration declaration() {
        return probed.orElseThrow();
    }

    /** The probe, if the parser has made something of it. */
    Optional<Occurrence> name() {
        return probed.flatMap(each -> each.tree().nameAt(word.start()))
                .filter(name -> name.span().start() == word.start());
    }

    /** Whether the cursor is where a line of a net or a rule could begin, and there is none yet. */
    boolean isOnEmptyLine() {
        return declaration().text().startsWith(LINE_PROBE, word.start());
    }

    /** Whether the token after the word is one of these. */
    boolean isBefore(String... texts) {
        Span rest = new Span(probeEnd(), declaration().span().end());
        return declaration().tree().chunk().tokensIn(rest).stream().limit(1).anyMatch(token -> token.is(texts));
    }

    /** The declaration up to an offset that is not after the word's start. */
    String declarationUpTo(int end) {
        return text().substring(Math.min(end, declaration().span().start()), end);
    }

    /** From the word to the last of some tokens of the probed text that is on its line, as a span of the real text. */
    Span wordThrough(List<Token> tokens) {
        int lineEnd = LineEnds.lineAt(declaration().text(), word.start()).end();
        int growth = declaration().text().length() - text().length();
        return new Span(
                word.start(),
                tokens.stream()
                        .mapToInt(token -> token.span().end())
                        .filter(end -> end <= lineEnd)
                        .map(end -> end - growth)
                        .reduce(word.end(), Math::max));
    }

    /** Where the character after the word is in the probed text. */
    int probeEnd() {
        return word.end() + declaration().text().length() - text().length();
    }

    Proposal proposal(String name, String detail) {
        return Proposal.of(name, detail, name, word);
    }
}
