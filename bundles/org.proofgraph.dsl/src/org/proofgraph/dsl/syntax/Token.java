package org.proofgraph.dsl.syntax;

import java.util.List;
import org.proofgraph.dsl.source.Span;

/**
 * A token of the proof language.
 *
 * @param text as it is read, which for one of the {@link SymbolSpellings} is not what its span holds
 */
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

    /** @param tokens at least one, in the order of the text */
    public static Span span(List<Token> tokens) {
        return new Span(
                tokens.get(0).span.start(), tokens.get(tokens.size() - 1).span.end());
    }

    public boolean is(String... texts) {
        for (String each : texts) {
            if (each.equals(text)) {
                return true;
            }
        }
        return false;
    }

    public boolean isName() {
        return category == Category.NAME;
    }

    public boolean isSignificant() {
        return category != Category.COMMENT && category != Category.SPACE;
    }
}
