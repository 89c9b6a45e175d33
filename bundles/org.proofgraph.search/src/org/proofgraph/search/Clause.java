package org.proofgraph.search;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.proofgraph.logic.term.Term;

/**
 * "If all of these subformulas, then one of those", with the reason why. For clauses of this shape, what follows
 * classically follows intuitionistically too. Clauses are told apart by identity.
 */
final class Clause {

    private final int[] needs;
    private final int[] gives;
    private final int[] literals;
    private final Reason reason;

    /** Why a clause holds. */
    sealed interface Reason {}

    /** @param term from proofs of what the clause needs, to one of the disjunction of what it gives */
    record Given(Function<List<Term>, Term> term) implements Reason {}

    /** Its negation leads by unit propagation to a conflict. */
    record Propagated(List<Step> steps, Clause conflict) implements Reason {}

    /** It gives A ⊃ B, because another clause gives B from the same needs and A. */
    record Discharged(int assumed, Clause body) implements Reason {}

    /** A clause leaves only one of its literals possible. */
    record Step(Clause clause, int literal) {}

    Clause(int[] needs, int[] gives, Reason reason) {
        this.needs = needs;
        this.gives = gives;
        this.literals = IntStream.concat(IntStream.of(needs).map(each -> -each), IntStream.of(gives))
                .distinct()
                .toArray();
        this.reason = reason;
    }

    /** @param literals negative for what it needs */
    static Clause of(int[] literals, Reason reason) {
        return new Clause(
                IntStream.of(literals)
                        .filter(each -> each < 0)
                        .map(each -> -each)
                        .toArray(),
                IntStream.of(literals).filter(each -> each > 0).toArray(),
                reason);
    }

    int[] needs() {
        return needs;
    }

    /** It may repeat one, as that of A ∨ A does. */
    int[] gives() {
        return gives;
    }

    Reason reason() {
        return reason;
    }

    int[] literals() {
        return literals;
    }
}
