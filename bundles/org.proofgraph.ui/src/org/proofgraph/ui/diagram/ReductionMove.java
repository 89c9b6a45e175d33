package org.proofgraph.ui.diagram;

import java.util.function.LongPredicate;
import org.proofgraph.reduction.tree.ReductionCursor;

/** A move in a derivation tree. It runs off the UI thread, and runs again if a later request cancels it. */
@FunctionalInterface
public interface ReductionMove {

    /** @param proceed is told how many steps a run has taken, and returns false if it is to stop */
    ReductionCursor from(ReductionCursor start, LongPredicate proceed);
}
