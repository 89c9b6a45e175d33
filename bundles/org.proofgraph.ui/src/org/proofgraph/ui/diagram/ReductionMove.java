package org.proofgraph.ui.diagram;

import java.util.function.LongPredicate;
import org.proofgraph.reduction.tree.ReductionCursor;

/** A way to move in a derivation tree. It is made off the UI thread, and may be made again if it is overtaken. */
@FunctionalInterface
public interface ReductionMove {

    /** @param proceed is told how many steps a run has taken, and returns false if it is to stop */
    ReductionCursor from(ReductionCursor start, LongPredicate proceed);
}
