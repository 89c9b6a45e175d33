package org.proofgraph.dsl.assist;

import java.util.Optional;

import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.source.Span;

/** A name, and where it is defined. A definition links to itself. */
public record Link(Span source, Span target) {

    public static Optional<Link> at(String text, int offset) {
        return new Bindings(text).at(offset).flatMap(
                occurrence -> occurrence.symbol().map(symbol -> new Link(occurrence.span(), symbol.definition()
                        .span())));
    }
}
