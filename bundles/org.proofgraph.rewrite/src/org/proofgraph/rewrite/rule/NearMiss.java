package org.proofgraph.rewrite.rule;

import java.util.List;
import java.util.stream.Collectors;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Row;
import org.proofgraph.rewrite.rule.SearchPlan.Move;
import org.proofgraph.rewrite.rule.Side.PortPattern;

/** Finds how far a rule gets with a given node in its redex, and says what stops it there. */
final class NearMiss {

    private final Graph graph;
    private final Describer wording;

    /** A partial match, whose next move fails. */
    private record Attempt(RuleMatcher matcher, List<Move> plan, int step, Node[] nodes, Row[] rows) {

        Side left() {
            return matcher.form().left();
        }
    }

    private Attempt furthest;

    private NearMiss(Graph graph, Describer wording) {
        this.graph = graph;
        this.wording = wording;
    }

    /** @param variants of one rule, none of which has a match with the node */
    static String explain(List<RuleMatcher> variants, Graph graph, Node node, Describer wording) {
        NearMiss miss = new NearMiss(graph, wording);
        variants.forEach(matcher -> miss.attempt(matcher, node));
        if (miss.furthest == null) {
            return "its left side has no " + node.kind().symbol() + ", only "
                    + symbols(
                            variants.stream()
                                    .flatMap(matcher -> matcher.form().left().nodes().stream())
                                    .flatMap(pattern -> pattern.kinds().stream())
                                    .toList(),
                            " and ");
        }
        return miss.describe(miss.furthest);
    }

    private void attempt(RuleMatcher matcher, Node node) {
        Side left = matcher.form().left();
        MatchCollector effort = new MatchCollector(graph);
        for (int index = 0; index < left.nodes().size(); index++) {
            List<Move> plan = matcher.planFrom(index);
            new Search(graph, left, plan, (step, nodes, rows) -> {
                        effort.spend();
                        if (furthest == null || step > furthest.step()) {
                            furthest = new Attempt(matcher, plan, step, nodes.clone(), rows.clone());
                        }
                    })
                    .from(index, node);
        }
    }

    private String describe(Attempt attempt) {
        if (attempt.step() == attempt.plan().size()) {
            return describeComplete(attempt);
        }
        Move move = attempt.plan().get(attempt.step());
        if (move instanceof SearchPlan.Follow follow) {
            return describe(follow, attempt);
        } else if (move instanceof SearchPlan.ScanNodes scan) {
            return "the graph has no further "
                    + symbols(attempt.left().nodes().get(scan.node()).kinds(), " or ");
        }
        return "the rule needs more doors than there are";
    }

    private String describe(SearchPlan.Follow follow, Attempt attempt) {
        Port from = follow.from().resolve(attempt.nodes(), attempt.rows());
        Side.NodePattern wanted = attempt.left().nodes().get(follow.to().node());
        if (from == null) {
            return "the rule needs a node that is not there: "
                    + symbols(attempt.left().nodes().get(follow.from().node()).kinds(), " or ");
        }
        Node known = attempt.nodes()[follow.to().node()];
        String expected = "the " + follow.to().name() + " port of "
                + (known == null
                        ? "a node " + symbols(wanted.kinds(), " or ")
                        : wording.node().apply(known));
        for (Port far : from.peers()) {
            if (wanted.accepts(far.node().kind())
                    && follow.to().names(far)
                    && !follow.to().accepts(far)) {
                return inWrongState(far, follow.to());
            }
        }
        if (from.peers().stream()
                .anyMatch(far -> wanted.accepts(far.node().kind())
                        && follow.to().names(far)
                        && (known == null || far.node() == known))) {
            return wording.port().apply(from) + " needs one more wire, to " + expected;
        }
        return wording.port().apply(from) + " would have to be wired to " + expected + ", but "
                + (from.isWired()
                        ? from.peers().stream()
                                .limit(3)
                                .map(wording.port())
                                .collect(Collectors.joining(" and ", "it is wired to ", ""))
                        : "it has no wire");
    }

    private String describeComplete(Attempt attempt) {
        RuleMatcher matcher = attempt.matcher();
        if (!matcher.labelsAgree(attempt.nodes())) {
            return "the nodes of one variable would have to be of one kind";
        }
        SideEmbedding placement = matcher.place(attempt.nodes(), attempt.rows());
        for (int i = 0; i < placement.ports().size(); i++) {
            for (Port port : placement.ports().get(i)) {
                if (!attempt.left().ports().get(i).allowsState(port)) {
                    return inWrongState(port, attempt.left().ports().get(i));
                }
            }
        }
        return matcher.overfullPort(placement)
                .map(port -> wording.port().apply(port) + " has a wire that the rule does not mention")
                .orElse(
                        matcher.leavesRows(placement)
                                ? "there is a door that the rule does not mention"
                                : "the scope is not closed, or an ε or a δ is still at work in it");
    }

    private String inWrongState(Port port, PortPattern pattern) {
        return wording.port().apply(port) + " would have to be in the state " + pattern.state() + ", but is in "
                + port.state();
    }

    private static String symbols(List<Kind> kinds, String conjunction) {
        List<String> symbols = kinds.stream().map(Kind::symbol).distinct().toList();
        int last = symbols.size() - 1;
        return (last == 0 ? "" : String.join(", ", symbols.subList(0, last)) + conjunction) + symbols.get(last);
    }
}
