package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.proofgraph.rewrite.rule.Side.Link;
import org.proofgraph.rewrite.rule.Side.PortPattern;

/** The order in which to find the parts of a left side: along edges from its first one, scanning only if it must. */
final class SearchPlan {
    private final Side side;
    private final BitSet foundNodes = new BitSet();
    private final BitSet foundRows = new BitSet();
    private final List<Move> moves = new ArrayList<>();

    sealed interface Move {}

    /** From a port already found, along each of its edges. */
    record Follow(PortPattern from, PortPattern to) implements Move {}

    record ScanRows(int row) implements Move {}

    record ScanNodes(int node) implements Move {}

    private SearchPlan(Side side) {
        this.side = side;
    }

    /** If the side has an edge, the first move follows it from a source that the caller has found. */
    static List<Move> of(Side side) {
        SearchPlan plan = new SearchPlan(side);
        side.edges().stream().limit(1).forEach(edge -> plan.find(side.ports().get(edge.source())));
        return plan.complete();
    }

    /** For a caller that has found one of the nodes. */
    static List<Move> from(int node, Side side) {
        SearchPlan plan = new SearchPlan(side);
        plan.foundNodes.set(node);
        return plan.complete();
    }

    private List<Move> complete() {
        List<Link> unfollowed = new ArrayList<>(side.edges());
        boolean moved = true;
        while (moved) {
            moved = followOne(unfollowed) || scanRow() || scanNode();
        }
        return List.copyOf(moves);
    }

    private boolean followOne(List<Link> unfollowed) {
        for (Link edge : unfollowed) {
            PortPattern source = side.ports().get(edge.source());
            PortPattern target = side.ports().get(edge.target());
            if (isFound(source) || isFound(target)) {
                moves.add(isFound(source) ? new Follow(source, target) : new Follow(target, source));
                find(source);
                find(target);
                return unfollowed.remove(edge);
            }
        }
        return false;
    }

    private boolean scanRow() {
        for (int row = 0; row < side.rows().size(); row++) {
            Side.RowPattern pattern = side.rows().get(row);
            if (!foundRows.get(row) && pattern.list() == Side.SINGLE && foundNodes.get(pattern.node())) {
                foundRows.set(row);
                return moves.add(new ScanRows(row));
            }
        }
        return false;
    }

    private boolean scanNode() {
        int node = foundNodes.nextClearBit(0);
        foundNodes.set(node);
        return node < side.nodes().size() && moves.add(new ScanNodes(node));
    }

    private boolean isFound(PortPattern port) {
        return port.site() instanceof Side.InRow inRow ? foundRows.get(inRow.row()) : foundNodes.get(port.node());
    }

    private void find(PortPattern port) {
        foundNodes.set(port.node());
        if (port.site() instanceof Side.InRow inRow) {
            foundRows.set(inRow.row());
        }
    }
}
