package org.proofgraph.rules;

import java.util.List;

import org.proofgraph.rewrite.graph.Kind;

/**
 * A line of one side of a rule, as {@link RuleBuilder} reads it. A wire or a node whose name ends in {@code *} stands
 * for one for each element of the rule's list. A wire named {@code _} is a port that the rule does not touch.
 */
sealed interface Pattern {

    /** @param wires one for each fixed port, then one for each port of each row */
    record Constant(String name, Kind kind, List<String> wires) implements Pattern { }

    /** The node α, of any kind in a range. */
    record Alpha(String name, List<Kind> range, String principal, String others) implements Pattern { }

    /** The inside of a scope. */
    record Inside(String name, List<String> wires) implements Pattern { }

    /** Joins two wires of the interface. */
    record Joined(String from, String to) implements Pattern { }

    static Pattern node(String name, Kind kind, String... wires) {
        return new Constant(name, kind, List.of(wires));
    }

    static Pattern alpha(String name, List<Kind> range, String principal, String others) {
        return new Alpha(name, range, principal, others);
    }

    static Pattern inside(String name, String body, String bound, String doors) {
        return new Inside(name, List.of(body, bound, doors));
    }

    static Pattern wire(String from, String to) {
        return new Joined(from, to);
    }
}
