package org.proofgraph.rewrite.rule;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Row;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.rule.SearchPlan.Follow;
import org.proofgraph.rewrite.rule.SearchPlan.Move;
import org.proofgraph.rewrite.rule.Side.PortPattern;

/** A backtracking search for injective morphisms from a left side. It recurses on the size of the rule only. */
final class Search {
    private final Graph graph;
    private final Side side;
    private final List<Move> plan;
    private final Visitor visitor;
    private final Node[] nodes;
    private final Row[] rows;
    private final Deque<Edge> edges = new ArrayDeque<>(4);

    /** Sees each partial morphism. The arrays are the search's own, and null where nothing is bound. */
    interface Visitor {

        /** @param step how many moves of the plan have been made */
        void reached(int step, Node[] nodes, Row[] rows);
    }

    Search(Graph graph, Side side, List<Move> plan, Visitor visitor) {
        this.graph = graph;
        this.side = side;
        this.plan = plan;
        this.visitor = visitor;
        this.nodes = new Node[side.nodes().size()];
        this.rows = new Row[side.rows().size()];
    }

    /** For a left side with no edge. */
    void anywhere() {
        proceed(0);
    }

    /** Finds the matches that put the node of the left side with that index on this one. */
    void from(int index, Node node) {
        withNode(index, node, () -> proceed(0));
    }

    /** Finds the matches that put the first edge of the left side on this one. */
    void along(Edge edge) {
        Follow first = (Follow) plan.get(0);
        withPort(first.from(), edge.source(), () -> cross(edge, first, 0));
    }

    private void proceed(int step) {
        visitor.reached(step, nodes, rows);
        if (step == plan.size()) {
            return;
        }
        Move move = plan.get(step);
        Runnable next = () -> proceed(step + 1);
        if (move instanceof Follow follow) {
            follow(follow, step);
        } else if (move instanceof SearchPlan.ScanNodes scan) {
            graph.nodes().forEach(node -> withNode(scan.node(), node, next));
        } else if (move instanceof SearchPlan.ScanRows scan) {
            Node owner = nodes[side.rows().get(scan.row()).node()];
            if (owner != null) {
                owner.rows().forEach(row -> withRow(scan.row(), row, next));
            }
        }
    }

    private void follow(Follow follow, int step) {
        Port from = follow.from().resolve(nodes, rows);
        if (from == null) {
            return;
        }
        if (!from.isPresent() && isElidable(follow.to().node())) {
            proceed(step + 1);
        }
        List<Port> peers = from.peers();
        for (int i = 0; i < peers.size(); i++) {
            if (peers.indexOf(peers.get(i)) == i) {
                cross(new Edge(from, peers.get(i)), follow, step);
            }
        }
    }

    private void cross(Edge edge, Follow follow, int step) {
        int ends = edge.source() == edge.target() ? 2 : 1;
        int available = Collections.frequency(edge.source().peers(), edge.target()) / ends;
        int used = (Collections.frequency(edges, edge) + Collections.frequency(edges, edge.reversed())) / ends;
        if (used < available) {
            edges.push(edge);
            withPort(follow.to(), edge.target(), () -> proceed(step + 1));
            edges.pop();
        }
    }

    private boolean isElidable(int node) {
        return nodes[node] == null && side.nodes().get(node).kinds().get(0).role() == NodeRole.ELIDABLE;
    }

    private void withPort(PortPattern pattern, Port port, Runnable then) {
        if (pattern.accepts(port)) {
            withNode(
                    pattern.node(),
                    port.node(),
                    pattern.site() instanceof Side.InRow inRow
                            ? () -> withRow(inRow.row(), port.row().orElseThrow(), then)
                            : then);
        }
    }

    private void withNode(int index, Node node, Runnable then) {
        if (side.nodes().get(index).accepts(node.kind())) {
            withBinding(nodes, index, node, then);
        }
    }

    private void withRow(int index, Row row, Runnable then) {
        withBinding(rows, index, row, then);
    }

    private static <T> void withBinding(T[] bindings, int index, T value, Runnable then) {
        if (bindings[index] == value) {
            then.run();
        } else if (bindings[index] == null && !Arrays.asList(bindings).contains(value)) {
            bindings[index] = value;
            then.run();
            bindings[index] = null;
        }
    }
}
