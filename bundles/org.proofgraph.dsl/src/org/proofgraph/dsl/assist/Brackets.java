package org.proofgraph.dsl.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Chunk;
import org.proofgraph.dsl.syntax.Token;

/** The pairs of brackets in a text. Those in comments do not count, nor does the head of an arrow. */
public final class Brackets {
    private static final Map<String, String> OPENERS = Map.of(")", "(", "}", "{", "]", "[", ">", "<", "⟩", "⟨");

    /** Each from its opening bracket to just after its closing one, and before any that encloses it. */
    private final List<Span> pairs = new ArrayList<>();

    public Brackets(String text) {
        for (Chunk chunk : Chunk.split(text)) {
            Map<String, Deque<Integer>> open = new HashMap<>();
            OPENERS.values().forEach(opener -> open.put(opener, new ArrayDeque<>()));
            for (Token token : chunk.tokens()) {
                if (open.containsKey(token.text())) {
                    open.get(token.text()).push(token.span().start());
                } else {
                    Optional.ofNullable(OPENERS.get(token.text()))
                            .map(open::get)
                            .map(Deque::poll)
                            .ifPresent(start ->
                                    pairs.add(new Span(start, token.span().end())));
                }
            }
        }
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
}
