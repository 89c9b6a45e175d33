package org.proofgraph.logic.formula;

import java.util.List;
import java.util.Objects;

/** A propositional formula. Parts may be shared, so {@code toString} abbreviates one that is very long. */
public sealed interface Formula {

    /** The number of atoms, constants and connectives when written out, capped at the largest int. */
    default int size() {
        return 1;
    }

    default List<Formula> parts() {
        return List.of();
    }

    static Formula and(Formula left, Formula right) {
        return new Binary(Connective.AND, left, right);
    }

    static Formula or(Formula left, Formula right) {
        return new Binary(Connective.OR, left, right);
    }

    static Formula not(Formula operand) {
        return implies(operand, Constant.FALSE);
    }

    static Formula iff(Formula left, Formula right) {
        return and(implies(left, right), implies(right, left));
    }

    default boolean has(Connective connective) {
        return this instanceof Binary binary && binary.connective() == connective;
    }

    static Formula implies(Formula left, Formula right) {
        return new Binary(Connective.IMPLIES, left, right);
    }

    /** A propositional letter. */
    record Atom(String name) implements Formula {
        @Override
        public String toString() {
            return name;
        }
    }

    /** Truth and falsity. */
    enum Constant implements Formula {
        TRUE,
        FALSE;

        @Override
        public String toString() {
            return this == TRUE ? "⊤" : "⊥";
        }
    }

    /** Not a record, so that its size and hash can be cached and comparing it needs no recursion. */
    final class Binary implements Formula {
        private final Connective connective;
        private final Formula left;
        private final Formula right;
        private final int size;
        private final int hash;

        public Binary(Connective connective, Formula left, Formula right) {
            this.connective = connective;
            this.left = left;
            this.right = right;
            this.size = (int) Math.min(Integer.MAX_VALUE, 1L + left.size() + right.size());
            this.hash = Objects.hash(connective.ordinal(), left, right);
        }

        public Connective connective() {
            return connective;
        }

        public Formula left() {
            return left;
        }

        public Formula right() {
            return right;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public List<Formula> parts() {
            return List.of(left, right);
        }

        @Override
        public boolean equals(Object other) {
            if (this == other) {
                return true;
            }
            Unifier unifier = new Unifier();
            return other instanceof Binary that
                    && hash == that.hash
                    && unifier.unify(unifier.constant(this), unifier.constant(that))
                            .isEmpty();
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public String toString() {
            return FormulaPrinter.abbreviated(this, FormulaPrinter.READABLE_LENGTH);
        }
    }
}
