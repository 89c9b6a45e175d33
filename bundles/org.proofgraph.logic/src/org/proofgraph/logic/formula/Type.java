package org.proofgraph.logic.formula;

import java.util.List;
import java.util.Objects;

/** A formula under inference, parts of which may be unknown. It belongs to the {@link Unifier} that made it. */
public final class Type {
    private final Formula leaf;
    private final Connective connective;
    private final List<Type> parts;
    private final boolean ground;
    private Type link;

    Type(Formula leaf, Connective connective, List<Type> parts) {
        this.leaf = leaf;
        this.connective = connective;
        this.parts = parts;
        this.ground = leaf != null || connective != null && parts.get(0).ground && parts.get(1).ground;
    }

    /** Whether it was made with no unknown in it, so that none can occur there. */
    boolean isGround() {
        return ground;
    }

    boolean isUnknown() {
        return leaf == null && connective == null;
    }

    boolean hasSameHead(Type other) {
        return connective == other.connective && Objects.equals(leaf, other.leaf);
    }

    /** The atom or constant, or null. */
    Formula leaf() {
        return leaf;
    }

    /** The main connective, or null. */
    Connective connective() {
        return connective;
    }

    List<Type> parts() {
        return parts;
    }

    /** The type that this one has been identified with, or null. */
    Type link() {
        return link;
    }

    void setLink(Type target) {
        link = target;
    }
}
