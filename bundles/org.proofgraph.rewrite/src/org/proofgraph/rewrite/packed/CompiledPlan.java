package org.proofgraph.rewrite.packed;

/** A plan as code. {@link BytecodeWriter} makes the subclasses. */
abstract class CompiledPlan {
    /** Rewrites the redex whose first wire runs between two ports of the right roles, if the rest of it is there. */
    abstract boolean apply(Heap heap, EagerQueue pending, PackedRegions regions, int from, int to);
}
