package org.proofgraph.diagram.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.graph.Node;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.reduction.Normaliser;
import org.proofgraph.reduction.Reduction;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.rewrite.rule.Match;

/** Rewrites a working copy. Only a proof, or a step in progress, has redexes. */
public final class RewriteEdits {

    private RewriteEdits() {}

    /** For each shape that is part of a redex: the rules that apply there, global and small alike. */
    public static Map<Long, Set<String>> rulesByNode(WorkingCopy workingCopy, Rulebook rulebook) {
        Map<Long, Set<String>> rules = new HashMap<>();
        if (Criterion.check(workingCopy.drawing()).flaws().isEmpty()) {
            matches(workingCopy, rulebook)
                    .forEach(match -> match.nodes()
                            .forEach(node -> rules.computeIfAbsent(
                                            workingCopy
                                                    .shapeOf(node.ports().get(0))
                                                    .node(),
                                            key -> new TreeSet<>())
                                    .add(match.rule())));
        }
        return rules;
    }

    static void apply(Edit.Apply edit, WorkingCopy workingCopy) throws RefusedException {
        requireReducible(workingCopy);
        Node node = workingCopy.node(edit.node());
        matches(workingCopy, edit.rules()).stream()
                .filter(match ->
                        match.rule().equals(edit.rule()) && match.nodes().contains(node))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        "The rule " + edit.rule() + " does not apply at " + ProofGraphs.describe(node) + "."))
                .apply();
    }

    /** Unfolding the lemmas is a step of its own. */
    static void reduce(Edit.Reduce edit, WorkingCopy workingCopy) throws RefusedException {
        requireReducible(workingCopy);
        ProofStructure drawing = workingCopy.drawing();
        boolean folded = drawing.graph().nodes().stream()
                .anyMatch(node -> drawing.lemmaOf(node).isPresent());
        Reduction reduction = (edit.fully() ? Normaliser.DEFAULT : Normaliser.DEFAULT.limitedTo(folded ? 0 : 1))
                .using(edit.rules())
                .reduce(drawing);
        if (edit.fully() && reduction.status() == Reduction.Status.LIMIT) {
            throw new RefusedException("The text is left as it is: " + reduction.reason() + ".");
        } else if (reduction.run().steps() == 0 && !folded) {
            throw new RefusedException("No rule applies.");
        }
        LayoutInput.requireDrawable(reduction.result().graph().size());
        workingCopy.become(reduction.result().graph());
        if (edit.fully() || folded) {
            workingCopy.releasePlaces();
        }
    }

    private static List<Match> matches(WorkingCopy workingCopy, Rulebook rules) {
        return rules.everyRuleFor(workingCopy.drawing()).matches(workingCopy.graph());
    }

    private static void requireReducible(WorkingCopy workingCopy) throws RefusedException {
        List<Flaw<List<PortId>>> flaws = Criterion.check(workingCopy.drawing()).flaws();
        if (!flaws.isEmpty()) {
            throw new RefusedException(
                    "Only a proof can be rewritten, but " + flaws.get(0).message() + ".");
        }
    }
}
