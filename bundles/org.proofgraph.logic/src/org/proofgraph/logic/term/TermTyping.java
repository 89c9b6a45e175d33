package org.proofgraph.logic.term;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.formula.Type;

/** The formulas inferred for the parts of a term. An unknown part has the same letter here as in the term's sequent. */
public final class TermTyping {
    private final Map<Term, Type> subterms;
    private final Map<Variable, Type> variables;
    private final Function<Type, Formula> reader;

    TermTyping(Map<Term, Type> subterms, Map<Variable, Type> variables, Function<Type, Formula> reader) {
        this.subterms = subterms;
        this.variables = variables;
        this.reader = reader;
    }

    /** What this very subterm proves or, for a hole, needs. Empty if it does not fit where it stands. */
    public Optional<Formula> of(Term subterm) {
        return Optional.ofNullable(subterms.get(subterm)).map(reader);
    }

    public Optional<Formula> of(Variable variable) {
        return Optional.ofNullable(variables.get(variable)).map(reader);
    }
}
