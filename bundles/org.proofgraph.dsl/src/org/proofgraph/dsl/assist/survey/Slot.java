package org.proofgraph.dsl.assist.survey;

import java.util.List;
import java.util.stream.Stream;
import org.proofgraph.graph.Kind;
import org.proofgraph.logic.derivation.RuleName;
import org.proofgraph.rules.Kinds;

/** Where a name stands, which decides what it can mean. */
public enum Slot {
    DEFINITION,
    // In terms, proofs and graphs
    TERM,
    RULE,
    PREMISE,
    NODE_KIND,
    WIRE,
    ATOM,
    // In scripts
    START,
    RESULT,
    SCRIPT_RULE,
    SCRIPT_NODE,
    // In strategies
    STRATEGY,
    STRATEGY_RULE,
    SUBGRAPH,
    // In nets and rules; the first four in strategies too
    SIGNATURE,
    KIND,
    PORT,
    STATE,
    RANGE,
    NET_NODE,
    NET_WIRE,
    // After the name of a signature
    MARK;

    /** Whether it can mean something named in its own term, proof or graph. */
    public boolean seesLocals() {
        return this == TERM || this == PREMISE || this == WIRE;
    }

    public boolean seesLemmas() {
        return this == TERM || this == RULE || this == NODE_KIND;
    }

    /** The names that the language itself gives a meaning here. They hide declarations. */
    public List<String> builtIns() {
        if (this == RULE) {
            return Stream.of(RuleName.values()).map(RuleName::toString).toList();
        }
        return this == NODE_KIND ? Kinds.DRAWABLE.stream().map(Kind::name).toList() : List.of();
    }
}
