package org.proofgraph.dsl.syntax;

import java.util.List;

import org.proofgraph.dsl.source.Span;

/** A token of the proof language. */
public record Token(Category category, String text, Span span) {

    /** What sort of token it is. */
    public enum Category {
        NAME,
        KEYWORD,
        STRING,
        SYMBOL,
        COMMENT,
        SPACE,
        INVALID
    }

    public boolean is(String... texts) {
        return List.of(texts).contains(text);
    }

    public boolean isSignificant() {
        return category != Category.COMMENT && category != Category.SPACE;
    }
}
