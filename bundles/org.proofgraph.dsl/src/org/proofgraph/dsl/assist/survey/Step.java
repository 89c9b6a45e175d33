package org.proofgraph.dsl.assist.survey;

import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** A line of a proof, of which only the label and its colon are sure to be there. */
public record Step(List<Token> tokens) {

    public Step {
        tokens = List.copyOf(tokens);
    }

    public Span span() {
        return TokenRuns.span(tokens);
    }

    public Token label() {
        return tokens.get(0);
    }

    /** The tokens of its sequent. */
    public List<Token> claim() {
        return TokenRuns.before(TokenRuns.after(tokens, ":"), "by");
    }

    /** All that follows {@code by}. */
    public List<Token> justification() {
        return TokenRuns.after(tokens, "by");
    }

    public Optional<Token> rule() {
        return TokenRuns.nameAt(justification(), 0);
    }

    /** The number in {@code X(2)}. */
    public Optional<Token> position() {
        return TokenRuns.nameAt(TokenRuns.after(justification(), "("), 0);
    }

    public List<Token> premises() {
        Optional<Token> position = position();
        return justification().stream()
                .skip(1)
                .filter(TokenRuns::isName)
                .filter(name -> !position.equals(Optional.of(name)))
                .toList();
    }
}
