package org.proofgraph.rewrite.tactic;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.rewrite.path.RewritePath;
import org.proofgraph.rewrite.rule.Redex;

/**
 * What a tactic acts on: a graph with two sets of nodes, by id. A redex must overlap the position, and avoid what
 * is banned.
 *
 * @param position empty while it is the whole graph
 */
public record LocatedGraph(RewritePath path, Optional<Set<Long>> position, Set<Long> banned) {

    static LocatedGraph at(RewritePath path) {
        return new LocatedGraph(path, Optional.empty(), Set.of());
    }

    boolean isInPosition(long node) {
        return position.map(nodes -> nodes.contains(node)).orElse(true);
    }

    boolean allows(Redex redex) {
        List<Long> nodes = redex.nodes();
        return nodes.stream().anyMatch(this::isInPosition) && Collections.disjoint(banned, nodes);
    }
}
