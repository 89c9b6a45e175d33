package org.proofgraph.rewrite.packed;

/** A recipe as code. {@link Assembler} makes the subclasses. */
abstract class Procedure {
    /** Rewrites the redex whose first wire runs between two ports of the right roles, if the rest of it is there. */
    abstract boolean apply(Heap heap, Pending pending, PackedRegions regions, int from, int to);
}
