package org.proofgraph.reduction;

import java.util.List;
import java.util.Optional;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Node;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.NodeLabel;
import org.proofgraph.model.NodeVariable;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.Rule;
import org.proofgraph.rewrite.path.PathReplayer;
import org.proofgraph.rewrite.path.RewritePath;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.notation.UserRule;

/** Lafont's conditions on the rules of an interaction net. They are tried on each active pair, not reasoned about. */
public final class InteractionRules {

    private InteractionRules() {}

    /** Why a rule is not an interaction rule, or not the only one for its pair. */
    public static Optional<String> objection(UserRule rule, List<UserRule> others) {
        Optional<NetSignature> signature = rule.signature().filter(NetSignature::interaction);
        if (signature.isEmpty()) {
            return Optional.empty();
        }
        for (Rule variant : rule.variants()) {
            List<org.proofgraph.model.Node> agents = variant.getLeft().getNodes();
            if (!isActivePair(variant.getLeft())) {
                return Optional.of("the left side of an interaction rule is two nodes, and one wire, which joins "
                        + "their principal ports");
            }
            for (Kind one : kinds(agents.get(0).getLabel(), signature.get())) {
                for (Kind other : kinds(agents.get(1).getLabel(), signature.get())) {
                    Optional<String> objection = objection(activePair(one, other), rule, others);
                    if (objection.isPresent()) {
                        return objection.map(reason -> "for the pair of " + one + " and " + other + ", " + reason);
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<String> objection(Graph pair, UserRule rule, List<UserRule> others) {
        RewritePath start = RewritePath.from(pair);
        List<Graph> results = Match.redexes(rule.compiled().matches(pair)).stream()
                .map(redex -> new PathReplayer().step(start, redex).graph())
                .toList();
        if (results.isEmpty()) {
            return Optional.of("an interaction rule names a wire at every port");
        } else if (results.stream()
                .anyMatch(result -> !Criterion.check(
                                ProofStructure.ofNet(rule.signature().orElseThrow(), result))
                        .flaws()
                        .isEmpty())) {
            return Optional.of("an interaction rule leaves each port with one wire, so it uses each wire of its "
                    + "interface once and deletes none");
        } else if (results.stream().anyMatch(result -> !Isomorphism.exists(result, results.get(0)))) {
            return Optional.of("the rule gives different results, depending on which node is taken for which");
        }
        return others.stream()
                .filter(other ->
                        other != rule && !other.compiled().matches(pair).isEmpty())
                .findFirst()
                .map(other -> "there is already the rule '" + other.name() + "', and an interaction net has only one");
    }

    private static boolean isActivePair(PortGraph left) {
        return left.getNodes().size() == 2
                && left.getEdges().size() == 1
                && left.getEdges().stream()
                        .allMatch(edge -> edge.getSource().getLabel().isPrincipal()
                                && edge.getTarget().getLabel().isPrincipal()
                                && edge.getSource().eContainer()
                                        != edge.getTarget().eContainer());
    }

    private static List<Kind> kinds(NodeLabel label, NetSignature signature) {
        List<? extends NodeLabel> range = label instanceof NodeVariable variable ? variable.getRange() : List.of(label);
        return signature.kinds().stream()
                .filter(kind -> range.stream().anyMatch(each -> each.getName().equals(kind.name())))
                .toList();
    }

    /** Each other port is wired to a free one. */
    private static Graph activePair(Kind one, Kind other) {
        Graph graph = new Graph();
        List<Node> agents = List.of(graph.add(one), graph.add(other));
        agents.get(0)
                .principal()
                .orElseThrow()
                .connect(agents.get(1).principal().orElseThrow());
        agents.stream()
                .flatMap(agent -> agent.ports().stream())
                .filter(port -> !port.isWired())
                .forEach(port -> port.connect(graph.add(Kinds.FREE).ports().get(0)));
        return graph;
    }
}
