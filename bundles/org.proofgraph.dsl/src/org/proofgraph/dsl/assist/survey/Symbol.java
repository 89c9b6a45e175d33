package org.proofgraph.dsl.assist.survey;

import java.util.EnumSet;
import java.util.Locale;

import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/**
 * Something that the text gives a name to.
 *
 * @param scope where the name means it, unless another hides it
 */
public record Symbol(Sort sort, Token definition, Span scope) {

    /** What is named. */
    public enum Sort {
        DECLARATION, HYPOTHESIS, VARIABLE, WIRE, NODE, LINE;

        public String noun() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Whether it is wrong for the two to have one name. In a graph, a hypothesis is a wire. */
        public boolean clashesWith(Sort other) {
            return this == other ? this != VARIABLE : EnumSet.of(this, other).equals(EnumSet.of(HYPOTHESIS, WIRE));
        }
    }

    public String name() {
        return definition.text();
    }

    /** One that nothing can refer to. */
    static Symbol unseen(Sort sort, Token definition) {
        return new Symbol(sort, definition, new Span(definition.span().end(), definition.span().end()));
    }
}
