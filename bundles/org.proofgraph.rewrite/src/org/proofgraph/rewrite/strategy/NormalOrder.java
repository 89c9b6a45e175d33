package org.proofgraph.rewrite.strategy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.model.NodeRole;
import org.proofgraph.model.RuleMark;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.RuleSet;

/**
 * Call by need. In order of priority it takes: an eager rule; an auxiliary rule that a transient node is waiting
 * for; the redex that {@link Demand} finds; any redex.
 */
public final class NormalOrder implements Strategy {
    private final Graph graph;
    private final RuleSet rules;
    private final RuleSet eager;
    private final RuleSet auxiliary;
    private final Demand demand;
    private final Deque<Port> unexamined = new ArrayDeque<>();
    private final Deque<Node> transients = new ArrayDeque<>();

    /** The eager and the auxiliary rules together must terminate, or they could starve the rest. */
    public NormalOrder(Graph graph, RuleSet rules) {
        this.graph = graph;
        this.rules = rules;
        this.eager = rules.where(rule -> rule.is(RuleMark.EAGER));
        this.auxiliary = rules.where(rule -> rule.is(RuleMark.AUXILIARY));
        this.demand = new Demand(graph, rules);
        graph.nodesOldestFirst().forEach(node -> rewritten(node.ports()));
    }

    @Override
    public Optional<Match> next() {
        return eagerMatch()
                .or(this::awaitedMatch)
                .or(demand::next)
                .or(() -> rules.matches(graph).stream().findFirst());
    }

    @Override
    public void rewritten(List<Port> touched) {
        for (Port port : touched) {
            unexamined.add(port);
            if (port.spec().principal() && port.node().has(NodeRole.TRANSIENT)) {
                transients.push(port.node());
            }
        }
    }

    private Optional<Match> eagerMatch() {
        while (!unexamined.isEmpty()) {
            List<Match> matches = eager.matchesAt(graph, unexamined.remove());
            if (!matches.isEmpty()) {
                return Optional.of(matches.get(0));
            }
        }
        return Optional.empty();
    }

    /** What a node waits for lies along the path of principal ports that starts from it. */
    private Optional<Match> awaitedMatch() {
        while (!transients.isEmpty()) {
            Set<Node> seen = new HashSet<>();
            Optional<Port> port = transients.peek().principal();
            while (port.isPresent()
                    && port.get().isWired()
                    && seen.add(port.get().node())) {
                List<Match> matches = auxiliary.matchesAt(graph, port.get());
                if (!matches.isEmpty()) {
                    return Optional.of(matches.get(0));
                }
                port = port.get().peer().node().principal();
            }
            transients.pop();
        }
        return Optional.empty();
    }
}
