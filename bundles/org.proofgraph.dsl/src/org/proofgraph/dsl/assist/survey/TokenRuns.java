package org.proofgraph.dsl.assist.survey;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** Cuts up lists of tokens. */
public final class TokenRuns {

    private TokenRuns() {}

    /** The index of the first token that is one of these, or else the size. */
    public static int find(List<Token> tokens, String... texts) {
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).is(texts))
                .findFirst()
                .orElse(tokens.size());
    }

    /** Up to the first token that is one of these. All, if there is none. */
    public static List<Token> before(List<Token> tokens, String... texts) {
        return tokens.subList(0, find(tokens, texts));
    }

    /** What follows the first token that is one of these. Nothing, if there is none. */
    public static List<Token> after(List<Token> tokens, String... texts) {
        return tokens.subList(Math.min(tokens.size(), find(tokens, texts) + 1), tokens.size());
    }

    /** The runs that begin at each index that passes the test. What comes before the first is dropped. */
    public static List<List<Token>> cut(List<Token> tokens, IntPredicate begins) {
        int[] starts = IntStream.rangeClosed(0, tokens.size())
                .filter(i -> i == tokens.size() || begins.test(i))
                .toArray();
        return IntStream.range(1, starts.length)
                .mapToObj(i -> tokens.subList(starts[i - 1], starts[i]))
                .toList();
    }

    /** Whether there is a token at the index, and it is one of these. */
    public static boolean isAt(List<Token> tokens, int index, String... texts) {
        return at(tokens, index).filter(token -> token.is(texts)).isPresent();
    }

    public static Optional<Token> nameAt(List<Token> tokens, int index) {
        return at(tokens, index).filter(TokenRuns::isName);
    }

    public static List<Token> names(List<Token> tokens) {
        return tokens.stream().filter(TokenRuns::isName).toList();
    }

    public static boolean isName(Token token) {
        return token.category() == Token.Category.NAME;
    }

    /** @param tokens at least one */
    public static Span span(List<Token> tokens) {
        return new Span(
                tokens.get(0).span().start(),
                tokens.get(tokens.size() - 1).span().end());
    }

    private static Optional<Token> at(List<Token> tokens, int index) {
        return 0 <= index && index < tokens.size() ? Optional.of(tokens.get(index)) : Optional.empty();
    }
}
