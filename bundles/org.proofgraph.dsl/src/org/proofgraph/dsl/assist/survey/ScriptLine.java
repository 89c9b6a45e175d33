package org.proofgraph.dsl.assist.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** A step of a script, of which only the rule is sure to be there. Its keywords are at the odd indices. */
public record ScriptLine(List<Token> tokens) {
    public ScriptLine {
        tokens = List.copyOf(tokens);
    }

    public Span span() {
        return TokenRuns.span(tokens);
    }

    public Token rule() {
        return tokens.get(0);
    }

    public Optional<Token> node() {
        return after("at");
    }

    public Optional<Token> result() {
        return after("gives");
    }

    /** The rule and its node, without what it is said to give. */
    public List<Token> move() {
        return tokens.subList(0, indexOf("gives"));
    }

    List<Token> keywords() {
        return IntStream.range(0, tokens.size())
                .filter(i -> i % 2 != 0)
                .mapToObj(tokens::get)
                .toList();
    }

    private Optional<Token> after(String keyword) {
        return TokenRuns.nameAt(tokens, indexOf(keyword) + 1);
    }

    private int indexOf(String keyword) {
        return keywords().stream()
                .filter(each -> each.is(keyword))
                .mapToInt(tokens::indexOf)
                .findFirst()
                .orElse(tokens.size());
    }
}
