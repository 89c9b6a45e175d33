package org.proofgraph.rewrite.strategy;

import java.util.List;
import java.util.Optional;
import org.proofgraph.graph.Port;
import org.proofgraph.rewrite.rule.Match;

/** Chooses the steps of one run on one graph. */
public interface Strategy {

    /** The redex to rewrite now. Empty only if the graph has none. */
    Optional<Match> next();

    /** Reports what {@link Match#apply} returned for the redex last chosen. */
    void rewritten(List<Port> touched);

    /** About how many nodes it has scanned so far, beyond what each step takes. */
    default long work() {
        return 0;
    }
}
