package org.proofgraph.diagram.layout;

import java.util.Optional;
import java.util.Set;

/**
 * How a user wants to see a drawing.
 *
 * @param notation empty for the one that is usual for the drawing
 * @param formulas whether wires show theirs
 * @param collapsed the shapes of the ⊃I nodes whose insides are hidden
 */
public record Style(Optional<Notation> notation, boolean formulas, Set<Long> collapsed) {
    public static final Style DEFAULT = new Style(Optional.empty(), true, Set.of());

    public Style {
        collapsed = Set.copyOf(collapsed);
    }

    public Style in(Notation chosen) {
        return new Style(Optional.of(chosen), formulas, collapsed);
    }

    /**
     * Switches to the other notation. Switching back forgets the choice, so that each drawing has its usual one again.
     */
    public Style switched(Notation usual) {
        Notation other = notation.orElse(usual) == Notation.LOGIC ? Notation.LAMBDA : Notation.LOGIC;
        return new Style(other == usual ? Optional.empty() : Optional.of(other), formulas, collapsed);
    }

    public Style withFormulas(boolean shown) {
        return new Style(notation, shown, collapsed);
    }

    public Style collapsing(Set<Long> scopes) {
        return new Style(notation, formulas, scopes);
    }
}
