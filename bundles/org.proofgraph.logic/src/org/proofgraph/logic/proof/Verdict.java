package org.proofgraph.logic.proof;

import java.util.List;
import java.util.Optional;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.graph.PortId;

/** What the {@link Criterion} says of a drawing. */
public sealed interface Verdict {

    default Optional<Proof> proof() {
        return this instanceof Valid valid ? Optional.of(valid.accepted()) : Optional.empty();
    }

    /** Each flaw lists the ports involved, the most telling first. */
    default List<Flaw<List<PortId>>> flaws() {
        return List.of();
    }

    /** It is a proof. */
    record Valid(Proof accepted) implements Verdict {}

    /** It is not. */
    record Invalid(List<Flaw<List<PortId>>> flaws) implements Verdict {
        public Invalid {
            flaws = List.copyOf(flaws);
        }
    }

    /** It is fully wired but has an ε or a δ, and so is neither. */
    record InProgress() implements Verdict {}

    /** It is a well-formed graph over a user's signature, and so proves nothing. */
    record Net() implements Verdict {}
}
