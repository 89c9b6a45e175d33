package org.proofgraph.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.Span;

/** The pairs of brackets in a text. Those in comments do not count, nor does the head of an arrow. */
public final class Brackets {
    private static final String OPENERS = "({[<⟨";
    private static final String CLOSERS = ")}]>⟩";

    /** Each from its opening bracket to just after its closing one, and before any that encloses it. */
    private final List<Span> pairs = new ArrayList<>();

    private final List<Token> unclosed = new ArrayList<>();

    public Brackets(String text) {
        DeclarationChunk.split(text).forEach(this::match);
    }

    Brackets(DeclarationChunk chunk) {
        match(chunk);
    }

    static String closerOf(Token opener) {
        return String.valueOf(CLOSERS.charAt(OPENERS.indexOf(opener.text())));
    }

    /** The pair that the character at an offset is one of. */
    public Optional<Span> pairOf(int offset) {
        return pairs.stream()
                .filter(pair -> pair.start() == offset || pair.end() == offset + 1)
                .findFirst();
    }

    /** The innermost pair that has a selection between its brackets. */
    public Optional<Span> around(Span selection) {
        return pairs.stream()
                .filter(pair -> pair.start() < selection.start() && selection.end() < pair.end())
                .findFirst();
    }

    /** The opening brackets that nothing closes, the last first. */
    List<Token> unclosed() {
        return unclosed.stream()
                .sorted(Comparator.comparingInt(token -> -token.span().start()))
                .toList();
    }

    private void match(DeclarationChunk chunk) {
        List<Deque<Token>> open = Stream.<Deque<Token>>generate(ArrayDeque::new)
                .limit(OPENERS.length())
                .toList();
        for (Token token : chunk.tokens()) {
            int opened = token.text().length() == 1 ? OPENERS.indexOf(token.text()) : -1;
            int closed = token.text().length() == 1 ? CLOSERS.indexOf(token.text()) : -1;
            if (opened >= 0) {
                open.get(opened).push(token);
            } else if (closed >= 0 && !open.get(closed).isEmpty()) {
                pairs.add(new Span(
                        open.get(closed).pop().span().start(), token.span().end()));
            }
        }
        open.forEach(unclosed::addAll);
    }
}
