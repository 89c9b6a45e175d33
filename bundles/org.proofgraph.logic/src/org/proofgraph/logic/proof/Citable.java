package org.proofgraph.logic.proof;

import java.util.Optional;
import org.proofgraph.graph.Kind;
import org.proofgraph.kernel.formula.Sequent;

/** A sequent that is used by name, at any instance: as a function in a term, a rule in a derivation, or a node. */
public sealed interface Citable permits Lemma, Axiom {
    /** Takes the hypotheses and gives the conclusion. */
    Kind kind();

    /** Empty for an untyped lemma. */
    Optional<Sequent> sequent();

    /** Whether it neither copies nor discards. */
    boolean isLinear();

    default String name() {
        return kind().name();
    }

    default int arity() {
        return kind().ports().size() - 1;
    }
}
