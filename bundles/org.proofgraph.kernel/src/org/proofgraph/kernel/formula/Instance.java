package org.proofgraph.kernel.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Values for the atoms of a scheme, read off the formulas that are claimed to be its instances. */
public final class Instance {
    private final Map<String, Formula> values = new HashMap<>();

    /**
     * Whether the formula is the scheme with each atom replaced by its value. An atom with none takes what it meets.
     */
    public boolean matches(Formula scheme, Formula formula) {
        if (scheme instanceof Formula.Atom atom) {
            Formula known = values.putIfAbsent(atom.name(), formula);
            return known == null || known.equals(formula);
        }
        boolean matches = formula.has(((Formula.Compound) scheme).connective())
                && formula.parts().size() == scheme.parts().size();
        for (int i = 0; matches && i < scheme.parts().size(); i++) {
            matches = matches(scheme.part(i), formula.part(i));
        }
        return matches;
    }

    public Optional<Formula> valueOf(Formula.Atom atom) {
        return Optional.ofNullable(values.get(atom.name()));
    }
}
