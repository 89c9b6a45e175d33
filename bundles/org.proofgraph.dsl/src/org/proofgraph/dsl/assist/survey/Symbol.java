package org.proofgraph.dsl.assist.survey;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/**
 * Something that the text gives a name to.
 *
 * @param scope where the name means it, unless another hides it
 * @param file empty unless it is imported; then its places are in that file
 */
public record Symbol(Sort sort, Token definition, Span scope, Optional<Path> file) {

    /** What is named. */
    public enum Sort {
        DECLARATION,
        HYPOTHESIS,
        VARIABLE,
        WIRE,
        NODE,
        LINE,
        KIND,
        PORT,
        STATE,
        RULE_VARIABLE;

        public String noun() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }

        /** Whether the namesakes in a signature belong together. Strategies and variables go by the name alone. */
        public boolean isShared() {
            return this == PORT || this == STATE;
        }

        /** Whether it is wrong for the two to have one name. In a graph, a hypothesis is a wire. */
        public boolean clashesWith(Sort other) {
            return this == other ? this != VARIABLE : EnumSet.of(this, other).equals(EnumSet.of(HYPOTHESIS, WIRE));
        }
    }

    Symbol(Sort sort, Token definition, Span scope) {
        this(sort, definition, scope, Optional.empty());
    }

    public String name() {
        return definition.text();
    }

    Symbol in(Optional<Path> home) {
        return new Symbol(sort, definition, scope, home);
    }

    /** One that nothing in its own declaration can refer to. */
    static Symbol unseen(Sort sort, Token definition) {
        return new Symbol(
                sort,
                definition,
                new Span(definition.span().end(), definition.span().end()));
    }
}
