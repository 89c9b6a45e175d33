package org.proofgraph.dsl.assist.survey;

import java.util.Optional;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/**
 * A name in the text.
 *
 * @param symbol what it defines or refers to; empty if it is built in, an atom, or unknown
 */
public record Occurrence(Token token, Slot slot, Optional<Symbol> symbol) {

    static Occurrence defining(Symbol symbol) {
        return new Occurrence(symbol.definition(), Slot.DEFINITION, Optional.of(symbol));
    }

    public String name() {
        return token.text();
    }

    public Span span() {
        return token.span();
    }

    public boolean means(Symbol wanted) {
        return symbol.filter(wanted::equals).isPresent();
    }

    /** This holds too where a wire of a net is first named, though its slot is that of any other end. */
    public boolean isDefinition() {
        return symbol.filter(
                        meant -> meant.file().isEmpty() && meant.definition().equals(token))
                .isPresent();
    }
}
