package org.proofgraph.testing;

import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.term.GraphToTerm;
import org.proofgraph.logic.term.OpenTerm;

/** The oracle: λ-terms with de Bruijn indices, normalised by substitution. It shares no code with the product. */
public sealed interface Expr {

    /** A variable. */
    record Var(int index) implements Expr {}

    /** An abstraction. */
    record Lam(Expr body) implements Expr {}

    /** An application. */
    record App(Expr function, Expr argument) implements Expr {}

    /** A pair. */
    record Both(Expr first, Expr second) implements Expr {}

    /** A projection. */
    record Part(boolean first, Expr pair) implements Expr {}

    /** An injection. */
    record Either(boolean first, Expr value) implements Expr {}

    /** A case analysis. */
    record Cases(Expr subject, Lam left, Lam right) implements Expr {}

    /** The elimination of ⊥. */
    record Abort(Expr falsity) implements Expr {}

    /** The proof of ⊤. */
    record Trivial() implements Expr {}

    /** The term with each let substituted. Fails on a variable that is out of scope. */
    static Expr of(OpenTerm term) {
        return Exprs.of(term.body(), term.hypotheses());
    }

    static Expr of(Proof proof) {
        return of(GraphToTerm.unshared(proof));
    }

    /** By leftmost-outermost reduction. Empty if that takes too long or grows too large. */
    default Optional<Expr> normalForm() {
        Expr current = this;
        for (int step = 0; step < 2_000 && Exprs.weight(current, 0) < 20_000; step++) {
            Optional<Expr> next = current.reducts().findFirst();
            if (next.isEmpty()) {
                return Optional.of(current);
            }
            current = next.get();
        }
        return Optional.empty();
    }

    /** The results of removing one detour or making one permutation, leftmost-outermost first. */
    default Stream<Expr> reducts() {
        return Exprs.reducts(this, true);
    }

    /** The same without the permutations. */
    default Stream<Expr> detourReducts() {
        return Exprs.reducts(this, false);
    }
}
