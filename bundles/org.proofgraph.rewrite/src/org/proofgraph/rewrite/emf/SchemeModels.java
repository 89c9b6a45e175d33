package org.proofgraph.rewrite.emf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.model.AtomScheme;
import org.proofgraph.model.CompoundScheme;
import org.proofgraph.model.Fixity;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.model.Scheme;
import org.proofgraph.model.Signature;

/** Converts connectives and formula schemes to their models and back. */
public final class SchemeModels {
    /** The most atoms and connectives that a scheme has. Schemes are trees, and what reads them recurses. */
    public static final int MAX_SIZE = 1_000;

    private static final PortGraphFactory FACTORY = PortGraphFactory.eINSTANCE;

    private SchemeModels() {}

    /** A signature that lacks the connective is given it. */
    public static org.proofgraph.model.Connective modelOf(Connective connective, Signature signature) {
        for (var known : signature.getConnectives()) {
            if (connective.name().equals(known.getName())
                    && connective.spellings().equals(known.getSpellings())) {
                return known;
            }
        }
        var model = FACTORY.createConnective();
        model.setName(connective.name());
        model.getSpellings().addAll(connective.spellings());
        model.setFixity(Fixity.valueOf(connective.fixity().name()));
        model.setPrecedence(connective.precedence());
        model.setNoun(connective.noun());
        signature.getConnectives().add(model);
        return model;
    }

    static Scheme modelOf(Formula formula, Signature signature) {
        if (formula instanceof Formula.Compound compound) {
            CompoundScheme model = FACTORY.createCompoundScheme();
            model.setConnective(modelOf(compound.connective(), signature));
            formula.parts().forEach(part -> model.getParts().add(modelOf(part, signature)));
            return model;
        }
        AtomScheme model = FACTORY.createAtomScheme();
        model.setName(formula.toString());
        return model;
    }

    /** The model must be well formed. */
    public static Connective connective(org.proofgraph.model.Connective model) {
        return new Connective(
                model.getName(),
                model.getSpellings(),
                Connective.Fixity.valueOf(model.getFixity().name()),
                model.getPrecedence(),
                Objects.requireNonNullElse(
                        model.getNoun(),
                        "a formula whose main connective is "
                                + model.getSpellings().get(0)));
    }

    /** The model must be well formed. */
    static Formula formula(Scheme model, Function<org.proofgraph.model.Connective, Connective> connectives) {
        if (model instanceof CompoundScheme compound) {
            List<Formula> parts = new ArrayList<>();
            compound.getParts().forEach(part -> parts.add(formula(part, connectives)));
            return new Formula.Compound(connectives.apply(compound.getConnective()), parts);
        }
        return new Formula.Atom(((AtomScheme) model).getName());
    }
}
