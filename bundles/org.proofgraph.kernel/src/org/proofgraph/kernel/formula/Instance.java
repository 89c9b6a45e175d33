package org.proofgraph.kernel.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Values for the atoms of a scheme, read off the formulas that are claimed to be its instances. */
public final class Instance {
    /** Each atom is followed by its value. A scheme has few, and every node has an instance, so this is no map. */
    private final List<Formula> values = new ArrayList<>();

    /**
     * Whether the formula is the scheme with each atom replaced by its value. An atom with none takes what it meets.
     */
    public boolean matches(Formula scheme, Formula formula) {
        if (scheme instanceof Formula.Atom atom) {
            Optional<Formula> known = valueOf(atom);
            return known.isPresent() ? known.get().equals(formula) : values.add(atom) && values.add(formula);
        }
        boolean matches = formula.has(((Formula.Compound) scheme).connective())
                && formula.parts().size() == scheme.parts().size();
        for (int i = 0; matches && i < scheme.parts().size(); i++) {
            matches = matches(scheme.part(i), formula.part(i));
        }
        return matches;
    }

    public Optional<Formula> valueOf(Formula.Atom atom) {
        for (int i = 0; i < values.size(); i += 2) {
            if (values.get(i).equals(atom)) {
                return Optional.of(values.get(i + 1));
            }
        }
        return Optional.empty();
    }
}
