package org.proofgraph.reduction;

import org.proofgraph.graph.Graph;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.model.RuleMark;
import org.proofgraph.rewrite.rule.CompiledRule;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rewrite.strategy.FairOrder;
import org.proofgraph.rewrite.strategy.NormalOrder;
import org.proofgraph.rewrite.strategy.Strategy;
import org.proofgraph.rules.CalculusModel;
import org.proofgraph.rules.Kinds;

/** A choice among the rules. */
public record Calculus(Rules rules, Steps steps) {
    public static final Calculus DEFAULT = new Calculus(Rules.COMPLETE, Steps.GLOBAL);

    private static final RuleSet ALL = RuleSet.compile(CalculusModel.document().getRules(), Kinds.ALL);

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
        return everyRuleFor(statement).where(this::includes);
    }

    /** The rules that apply to a graph with this statement in any calculus. */
    public static RuleSet everyRuleFor(Statement statement) {
        return statement.linear() ? ALL.where(rule -> rule.is(RuleMark.ALSO_LINEAR)) : ALL;
    }

    /** The strategy that finds the normal form of a proof graph whenever there is one, and is fair to a net. */
    public static Strategy normalOrder(Graph graph, RuleSet rules) {
        return ProofGraphs.isNet(graph) ? new FairOrder(graph, rules) : new NormalOrder(graph, rules);
    }

    boolean includes(CompiledRule rule) {
        return (rules == Rules.COMPLETE || !rule.is(RuleMark.OURS))
                && !rule.is(steps == Steps.GLOBAL ? RuleMark.SMALL : RuleMark.GLOBAL);
    }
}
