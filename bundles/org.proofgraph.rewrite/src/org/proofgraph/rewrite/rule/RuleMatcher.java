package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.graph.Row;
import org.proofgraph.rewrite.rule.Side.PortPattern;

/**
 * Finds the matches of one {@link CompiledRule}: a {@link Search} places its single nodes, and the rest follows from
 * those.
 */
final class RuleMatcher {
    private final CompiledRule form;
    private final Side left;
    private final List<SearchPlan.Move> plan;
    private final List<List<SearchPlan.Move>> plansFromNodes;
    private final int[] closedPorts;

    RuleMatcher(CompiledRule form) {
        this.form = form;
        this.left = form.left();
        this.plan = SearchPlan.of(left);
        this.plansFromNodes = IntStream.range(0, left.nodes().size())
                .mapToObj(node -> SearchPlan.from(node, left))
                .toList();
        this.closedPorts = IntStream.range(0, left.ports().size())
                .filter(port -> !form.isInterface(port))
                .toArray();
    }

    CompiledRule form() {
        return form;
    }

    List<SearchPlan.Move> planFrom(int node) {
        return plansFromNodes.get(node);
    }

    /** Adds the matches whose first edge runs from one port to the other. */
    void collectAlong(Port source, Port target, MatchCollector collector) {
        if (!left.edges().isEmpty()
                && fits(left.edges().get(0).source(), source)
                && fits(left.edges().get(0).target(), target)) {
            search(plan, collector).along(new Edge(source, target));
        }
    }

    /** Adds every match, if the left side has no edge to find it by. */
    void collectUnanchored(MatchCollector collector) {
        if (left.edges().isEmpty()) {
            search(plan, collector).anywhere();
        }
    }

    /** Adds the matches that have this node. */
    void collectWith(Node node, MatchCollector collector) {
        for (int index = 0; index < plansFromNodes.size(); index++) {
            search(planFrom(index), collector).from(index, node);
        }
    }

    /** Whether this port is an end of the first edge, for a node of a constant kind. */
    boolean isCutAt(Kind kind, PortSpec spec) {
        return left.edges().stream()
                .limit(1)
                .flatMap(edge -> Stream.of(edge.source(), edge.target()))
                .map(left.ports()::get)
                .anyMatch(port -> left.nodes().get(port.node()).kinds().equals(List.of(kind))
                        && (port.site().equals(new Side.Fixed(spec))
                                || port.site() instanceof Side.InRow inRow
                                        && inRow.spec().equals(spec)));
    }

    private boolean fits(int index, Port port) {
        PortPattern pattern = left.ports().get(index);
        return left.nodes().get(pattern.node()).accepts(port.node().kind()) && pattern.accepts(port);
    }

    private Search search(List<SearchPlan.Move> moves, MatchCollector collector) {
        return new Search(collector.graph(), left, moves, (step, nodes, rows) -> {
            collector.spend();
            if (step == moves.size()) {
                complete(collector.graph(), nodes, rows).ifPresent(collector.matches()::add);
            }
        });
    }

    /** Binds the lists and regions, and checks that deleting the redex would leave no edge dangling. */
    private Optional<Match> complete(Graph graph, Node[] nodes, Row[] rows) {
        if (!labelsAgree(nodes)) {
            return Optional.empty();
        }
        SideEmbedding placement = place(nodes, rows);
        if (!statesAgree(placement)
                || leavesRows(placement)
                || overfullPort(placement).isPresent()) {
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
        return Optional.of(new Match(graph, this, placement, regions));
    }

    SideEmbedding place(Node[] nodes, Row[] rows) {
        List<List<Node>> placed =
                SideEmbedding.map(Arrays.asList(nodes), node -> node == null ? List.of() : List.of(node));
        return SideEmbedding.of(left, placed, placeRows(nodes, rows), variable -> nodes[left.nodeLabelled(variable)]);
    }

    boolean labelsAgree(Node[] nodes) {
        for (int i = 0; i < nodes.length; i++) {
            String variable = left.nodes().get(i).variable();
            if (variable != null
                    && (nodes[i] == null
                            || nodes[i].principal().isEmpty()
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

    private boolean statesAgree(SideEmbedding placement) {
        for (int i = 0; i < left.ports().size(); i++) {
            PortPattern pattern = left.ports().get(i);
            if (!pattern.state().isEmpty() && !placement.ports().get(i).stream().allMatch(pattern::allowsState)) {
                return false;
            }
        }
        return true;
    }

    boolean leavesRows(SideEmbedding placement) {
        for (int i = 0; i < left.nodes().size(); i++) {
            int unmatched = placement.nodes().get(i).isEmpty()
                    ? 0
                    : placement.nodes().get(i).get(0).rows().size();
            for (int row = 0; row < left.rows().size(); row++) {
                unmatched -= left.rows().get(row).node() == i
                        ? placement.rows().get(row).size()
                        : 0;
            }
            if (unmatched > 0 && left.nodes().get(i).variable() == null && !form.keeps(i)) {
                return true;
            }
        }
        return false;
    }

    /** A port with an edge that the rule neither shows nor passes through its arrow node. */
    Optional<Port> overfullPort(SideEmbedding placement) {
        for (int index : closedPorts) {
            int shown = 0;
            for (Side.Link edge : left.edges()) {
                shown += (edge.source() == index ? 1 : 0) + (edge.target() == index ? 1 : 0);
            }
            for (Port port : placement.ports().get(index)) {
                if (port.peers().size() > shown) {
                    return Optional.of(port);
                }
            }
        }
        return Optional.empty();
    }
}
