package org.proofgraph.dsl.assist;

import java.util.List;

import org.proofgraph.dsl.source.Change;

/**
 * A way to mend a problem.
 *
 * @param changes to the text that the problem was found in; they do not overlap
 */
public record Fix(String label, List<Change> changes) {

    public Fix {
        changes = List.copyOf(changes);
    }

    public static Fix of(String label, Change change) {
        return new Fix(label, List.of(change));
    }
}
