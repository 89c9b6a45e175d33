package org.proofgraph.kernel.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A propositional formula. Parts may be shared, and nothing here takes time in the length of it written out. */
public sealed interface Formula {
    /** The number of atoms and connectives when written out, capped at the largest int. */
    int size();

    List<Formula> parts();

    default Formula part(int index) {
        return parts().get(index);
    }

    default boolean has(Connective connective) {
        return this instanceof Compound compound && compound.connective.equals(connective);
    }

    /** A propositional letter. In a scheme it stands for any formula. */
    record Atom(String name) implements Formula {
        @Override
        public int size() {
            return 1;
        }

        @Override
        public List<Formula> parts() {
            return List.of();
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Not a record, so that its size and hash can be cached and comparing it needs no recursion. */
    final class Compound implements Formula {
        private final Connective connective;
        private final List<Formula> parts;
        private final int size;
        private final int hash;

        public Compound(Connective connective, List<Formula> parts) {
            this.connective = connective;
            this.parts = List.copyOf(parts);
            long total = 1;
            for (Formula part : this.parts) {
                total += part.size();
            }
            this.size = (int) Math.min(Integer.MAX_VALUE, total);
            this.hash = Integer.rotateLeft(this.parts.hashCode(), 7) * 0x9E3779B1 + connective.hashCode();
        }

        public Connective connective() {
            return connective;
        }

        @Override
        public List<Formula> parts() {
            return parts;
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public boolean equals(Object other) {
            return this == other || other instanceof Compound that && hash == that.hash && isSameAs(that);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public String toString() {
            return FormulaPrinter.abbreviated(this, FormulaPrinter.READABLE_LENGTH);
        }

        /** Two parts that have been compared are merged, so that a shared one is not gone through again. */
        private boolean isSameAs(Compound other) {
            Map<Formula, Formula> merged = new IdentityHashMap<>();
            Deque<Formula> pairs = new ArrayDeque<>(List.of(this, other));
            while (!pairs.isEmpty()) {
                Formula left = representative(pairs.pop(), merged);
                Formula right = representative(pairs.pop(), merged);
                if (left == right || left instanceof Atom && left.equals(right)) {
                    continue;
                }
                if (!(left instanceof Compound compound)
                        || !right.has(compound.connective)
                        || left.parts().size() != right.parts().size()) {
                    return false;
                }
                merged.put(left, right);
                for (int i = 0; i < left.parts().size(); i++) {
                    pairs.push(right.part(i));
                    pairs.push(left.part(i));
                }
            }
            return true;
        }

        private static Formula representative(Formula formula, Map<Formula, Formula> merged) {
            Formula current = formula;
            for (Formula next = merged.get(current); next != null; next = merged.get(current)) {
                merged.put(current, merged.getOrDefault(next, next));
                current = next;
            }
            return current;
        }
    }
}
