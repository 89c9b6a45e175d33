package org.proofgraph.export.coq;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.proofgraph.graph.Kind;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.formula.FormulaParts;
import org.proofgraph.logic.proof.Axiom;
import org.proofgraph.rules.Connectives;

/** The connectives and the rules of inference that Coq lacks. Each is a {@code Parameter}, declared once. */
final class CoqParameters {
    private final CoqNames globals;
    private final Map<Connective, String> connectives = new HashMap<>();
    private final Map<Kind, String> axioms = new HashMap<>();

    CoqParameters(CoqNames globals) {
        this.globals = globals;
    }

    /** Returns the declarations of those that a proof is the first to need. */
    List<String> declare(Sequent sequent, List<Axiom> used) {
        List<Formula> formulas = new ArrayList<>(sequent.formulas());
        used.forEach(axiom -> formulas.addAll(axiom.scheme().formulas()));
        List<String> lines = new ArrayList<>();
        for (Connective connective : FormulaParts.connectives(formulas)) {
            if (!CoqFormulas.isInCoq(connective) && !connectives.containsKey(connective)) {
                connectives.put(connective, globals.claim(connective.name()));
                lines.add("Parameter " + connectives.get(connective) + " : " + "Prop -> ".repeat(connective.arity())
                        + "Prop.");
            }
        }
        for (Axiom axiom : used) {
            if (!axioms.containsKey(axiom.kind())) {
                axioms.put(axiom.kind(), globals.claim(axiom.name()));
                lines.add("Parameter " + axioms.get(axiom.kind()) + " : " + typeOf(axiom.scheme()) + ".");
            }
        }
        return lines;
    }

    String nameOf(Kind axiom) {
        return axioms.get(axiom);
    }

    /** For the variables of one declaration, none of which may hide a parameter. */
    CoqNames localNames() {
        CoqNames names = new CoqNames();
        Stream.concat(connectives.values().stream(), axioms.values().stream()).forEach(names::claim);
        return names;
    }

    CoqFormulas formulas(Sequent stated, CoqNames names) {
        return new CoqFormulas(stated, names, connectives);
    }

    private String typeOf(Sequent scheme) {
        Formula curried = scheme.conclusion();
        for (int i = scheme.hypotheses().size() - 1; i >= 0; i--) {
            curried = Connectives.implies(scheme.hypotheses().get(i), curried);
        }
        CoqFormulas formulas = formulas(scheme, localNames());
        return (formulas.binder().isEmpty() ? "" : "forall" + formulas.binder() + ", ") + formulas.print(curried);
    }
}
