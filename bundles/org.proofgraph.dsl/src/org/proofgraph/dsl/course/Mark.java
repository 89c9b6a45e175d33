package org.proofgraph.dsl.course;

import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.kernel.formula.Sequent;

/**
 * How one exercise has been done.
 *
 * @param sequent the one required, or that of the start of a required script; empty if that is untyped
 * @param problems in the submission
 * @param axioms the names of those that the answer rests on
 */
public record Mark(String name, Optional<Sequent> sequent, Status status, List<Problem> problems, List<String> axioms) {

    /** The last is for a submission that is valid, but not of what was asked. */
    public enum Status {
        DONE,
        MISSING,
        OPEN,
        INVALID,
        DIFFERENT
    }

    public Mark {
        problems = List.copyOf(problems);
        axioms = List.copyOf(axioms);
    }
}
