package org.proofgraph.dsl.assist.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** A line of a graph, which begins with {@code conclude} or with the name of a node and a colon. */
public record GraphLine(List<Token> tokens) {

    public GraphLine {
        tokens = List.copyOf(tokens);
    }

    public Span span() {
        return TokenRuns.span(tokens);
    }

    /** Empty for the conclusion. */
    public Optional<Token> node() {
        return TokenRuns.nameAt(tokens, 0);
    }

    public Optional<Token> kind() {
        return node().flatMap(any -> TokenRuns.nameAt(tokens, 2));
    }

    /** A token for each port that takes: the name of a wire, or {@code _}. */
    public List<Token> taken() {
        return wires(
                node().isEmpty()
                        ? TokenRuns.after(unplaced(), "conclude")
                        : TokenRuns.after(TokenRuns.before(unplaced(), "->", "→"), "("));
    }

    /** Likewise for each port that gives. */
    public List<Token> given() {
        return wires(TokenRuns.after(unplaced(), "->", "→"));
    }

    private List<Token> unplaced() {
        return TokenRuns.before(tokens, "@");
    }

    /** A name with no comma before it is the beginning of the next line. */
    private static List<Token> wires(List<Token> list) {
        return IntStream.range(0, list.size())
                .filter(i -> i == 0 || list.get(i - 1).is(","))
                .mapToObj(list::get)
                .filter(token -> TokenRuns.isName(token) || token.is("_"))
                .toList();
    }
}
