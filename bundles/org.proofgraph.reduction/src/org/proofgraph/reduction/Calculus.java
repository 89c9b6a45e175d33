package org.proofgraph.reduction;

import java.util.Set;
import org.proofgraph.graph.Graph;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rewrite.strategy.FairOrder;
import org.proofgraph.rewrite.strategy.NormalOrder;
import org.proofgraph.rewrite.strategy.Strategy;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.RuleModels;

/** A choice among the rules. */
public record Calculus(Rules rules, Steps steps) {
    public static final Calculus DEFAULT = new Calculus(Rules.COMPLETE, Steps.GLOBAL);

    private static final RuleSet ALL = RuleSet.compile(RuleModels.create().getRules(), Kinds.ALL);

    /** Dead parts would be copied along with live ones, and a half-made copy hides what the live ones need. */
    private static final Set<String> EAGER = Set.of(
            "simplify", "erase", "eraseGlobal", "eraseSmall", "leave", "epsilon", "epsilonPair", "delta", "deltaPair");
    /** ε and δ cannot pass a C from below, so sharing in their way must be undone. */
    private static final Set<String> AUXILIARY = Set.of("copy", "copyGlobal", "copySmall");

    /** With or without the rules that the paper lacks. */
    public enum Rules {
        COMPLETE,
        PAPER
    }

    /** How a scope is copied and erased: at once, or node by node. */
    public enum Steps {
        GLOBAL,
        SMALL
    }

    public static RuleSet allRules() {
        return ALL;
    }

    /** The rules that apply to a graph with this statement. */
    public RuleSet rulesFor(Statement statement) {
        return everyRuleFor(statement).only(this::includes);
    }

    /** The rules that apply to a graph with this statement in any calculus. */
    public static RuleSet everyRuleFor(Statement statement) {
        return statement.linear() ? ALL.only("beta"::equals) : ALL;
    }

    /** The strategy that finds the normal form of a proof graph whenever there is one, and is fair to a net. */
    public static Strategy normalOrder(Graph graph, RuleSet rules) {
        return ProofGraphs.isNet(graph) ? new FairOrder(graph, rules) : new NormalOrder(graph, rules, EAGER, AUXILIARY);
    }

    static boolean isEager(String rule) {
        return EAGER.contains(rule);
    }

    private boolean includes(String rule) {
        return switch (rule) {
            case "enter", "leave", "case1", "case2", "permute", "absorb", "expand" -> rules == Rules.COMPLETE;
            case "copyGlobal", "eraseGlobal" -> steps == Steps.GLOBAL;
            case "copySmall", "eraseSmall" -> steps == Steps.SMALL;
            default -> true;
        };
    }
}
