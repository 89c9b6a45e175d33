package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.proofgraph.rewrite.graph.Edge;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Kind;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;
import org.proofgraph.rewrite.graph.PortSpec;
import org.proofgraph.rewrite.graph.Row;
import org.proofgraph.rewrite.rule.Side.PortPattern;

/** Finds the matches of one {@link Form}: a {@link Search} places its single nodes, and the rest follows from those. */
final class FormMatcher {
    private final Form form;
    private final Side left;
    private final List<SearchPlan.Move> plan;
    private final int[] closedPorts;

    FormMatcher(Form form) {
        this.form = form;
        this.left = form.left();
        this.plan = SearchPlan.of(left);
        this.closedPorts = IntStream.range(0, left.ports().size()).filter(port -> !form.isInterface(port)).toArray();
    }

    Form form() {
        return form;
    }

    List<SearchPlan.Move> plan() {
        return plan;
    }

    /** Adds the matches whose first edge runs from one port to the other. */
    void collectAlong(Graph graph, Port source, Port target, List<Match> matches) {
        if (!left.edges().isEmpty() && fits(left.edges().get(0).source(), source)
                && fits(left.edges().get(0).target(), target)) {
            new Search(graph, this, matches).along(new Edge(source, target));
        }
    }

    /** Adds every match, if the left side has no edge to find it by. */
    void collectUnanchored(Graph graph, List<Match> matches) {
        if (left.edges().isEmpty()) {
            new Search(graph, this, matches).anywhere();
        }
    }

    /** Whether this port is an end of the first edge, for a node of a constant kind. */
    boolean isCutAt(Kind kind, PortSpec spec) {
        return left.edges().stream().limit(1).flatMap(edge -> Stream.of(edge.source(), edge.target()))
                .map(left.ports()::get).anyMatch(port -> left.nodes().get(port.node()).kinds().equals(List.of(kind))
                        && (port.site().equals(new Side.Fixed(spec))
                                || port.site() instanceof Side.InRow inRow && inRow.spec().equals(spec)));
    }

    private boolean fits(int index, Port port) {
        PortPattern pattern = left.ports().get(index);
        return left.nodes().get(pattern.node()).kinds().contains(port.node().kind()) && pattern.accepts(port);
    }

    /** Binds the lists and regions, and checks that deleting the redex would leave no edge dangling. */
    Optional<Match> complete(Graph graph, Node[] nodes, Row[] rows) {
        if (!labelsAgree(nodes)) {
            return Optional.empty();
        }
        List<List<Node>> placedNodes = Placement.map(Arrays.asList(nodes),
                node -> node == null ? List.of() : List.of(node));
        Placement placement = Placement.of(left, placedNodes, placeRows(nodes, rows),
                variable -> nodes[left.nodeLabelled(variable)]);
        if (!statesAgree(placement) || leavesRows(placement) || leavesEdges(placement)) {
            return Optional.empty();
        }
        List<Region> regions = new ArrayList<>();
        for (Side.RegionPattern pattern : left.regions()) {
            Optional<Region> region = Region.within(placement.rim(pattern), Arrays.asList(nodes));
            if (region.isEmpty()) {
                return Optional.empty();
            }
            regions.add(region.get());
        }
        return Optional.of(new Match(graph, form, placement, regions));
    }

    private boolean labelsAgree(Node[] nodes) {
        for (int i = 0; i < nodes.length; i++) {
            String variable = left.nodes().get(i).variable();
            if (variable != null && (nodes[i] == null || nodes[i].principal().isEmpty()
                    || nodes[i].kind() != nodes[left.nodeLabelled(variable)].kind())) {
                return false;
            }
        }
        return true;
    }

    private List<List<Row>> placeRows(Node[] nodes, Row[] singles) {
        List<List<Row>> rows = new ArrayList<>(singles.length);
        for (int i = 0; i < singles.length; i++) {
            Node owner = nodes[left.rows().get(i).node()];
            if (singles[i] != null || owner == null) {
                rows.add(owner == null ? List.of() : List.of(singles[i]));
            } else {
                List<Row> rest = new ArrayList<>(owner.rows());
                rest.removeAll(Arrays.asList(singles));
                rows.add(rest);
            }
        }
        return rows;
    }

    private boolean statesAgree(Placement placement) {
        for (int i = 0; i < left.ports().size(); i++) {
            String state = left.ports().get(i).state();
            if (!state.isEmpty() && !placement.ports().get(i).stream().allMatch(port -> state.equals(port.state()))) {
                return false;
            }
        }
        return true;
    }

    private boolean leavesRows(Placement placement) {
        for (int i = 0; i < left.nodes().size(); i++) {
            int unmatched = placement.nodes().get(i).isEmpty() ? 0 : placement.nodes().get(i).get(0).rows().size();
            for (int row = 0; row < left.rows().size(); row++) {
                unmatched -= left.rows().get(row).node() == i ? placement.rows().get(row).size() : 0;
            }
            if (unmatched > 0 && left.nodes().get(i).variable() == null && !form.keeps(i)) {
                return true;
            }
        }
        return false;
    }

    private boolean leavesEdges(Placement placement) {
        for (int index : closedPorts) {
            int shown = 0;
            for (Side.Link edge : left.edges()) {
                shown += (edge.source() == index ? 1 : 0) + (edge.target() == index ? 1 : 0);
            }
            for (Port port : placement.ports().get(index)) {
                if (port.peers().size() > shown) {
                    return true;
                }
            }
        }
        return false;
    }
}
