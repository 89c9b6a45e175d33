package org.proofgraph.logic.term;

import java.util.List;
import org.proofgraph.kernel.Statement;

/** A term and what it claims, with the variable that stands for each hypothesis of that. */
public record OpenTerm(Statement statement, List<Variable> hypotheses, Term body) {

    public OpenTerm {
        hypotheses = List.copyOf(hypotheses);
    }
}
