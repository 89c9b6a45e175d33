package org.proofgraph.dsl.xmi;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.Node;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.Rule;
import org.proofgraph.model.State;
import org.proofgraph.model.Step;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.rewrite.emf.Conformance;
import org.proofgraph.rewrite.emf.ModelException;
import org.proofgraph.rewrite.path.PathReplayer;
import org.proofgraph.rewrite.path.RewritePath;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.Redex;
import org.proofgraph.rewrite.rule.RuleSet;

/**
 * Checks the model of a derivation by taking its steps. Each must be a match of its rule at its redex, must pass the
 * check that a step of a script does, and must give a graph isomorphic to its result. A false step ends its branch.
 */
public final class DerivationChecker {
    private final ProofStructure start;
    private final Parts parts;
    private final Consumer<Flaw<EObject>> flaws;
    private final PathReplayer replayer = new PathReplayer();

    /** What the rest of the document gives. */
    public interface Parts {
        ProofStructure graph(PortGraph model) throws ModelException;

        /** All the forms of a rule, or one variant. They must be for the signature of the derivation. */
        RuleSet rule(Rule model, Step user) throws ModelException;

        /** Hears of a step that is not even well formed. */
        void refuse(ModelException fault);
    }

    /**
     * A state that the steps lead to.
     *
     * @param ids of its nodes, in the graph at the end of the path
     * @param unchecked whether nothing vouches for that graph
     */
    private record Reached(State state, RewritePath path, Map<EObject, Long> ids, boolean unchecked) {}

    /** @param start the graph of the root, which may be rewritten */
    public DerivationChecker(ProofStructure start, Parts parts, Consumer<Flaw<EObject>> flaws) {
        this.start = start;
        this.parts = parts;
        this.flaws = flaws;
    }

    /** All the steps below a state, whether they hold or not. Those of the first branch come first. */
    public static List<Step> steps(State root) {
        List<Step> steps = new ArrayList<>();
        Deque<Step> pending = new ArrayDeque<>(root.getSteps());
        while (!pending.isEmpty()) {
            Step step = pending.pop();
            steps.add(step);
            if (step.getResult() != null) {
                Lists.reverse(step.getResult().getSteps()).forEach(pending::push);
            }
        }
        return steps;
    }

    /** Gives each branch, as far as it holds, in order. */
    public List<RewritePath> check(State root) {
        List<RewritePath> branches = new ArrayList<>();
        Deque<Reached> pending = new ArrayDeque<>(List.of(new Reached(
                root,
                RewritePath.from(start.graph()),
                ids(root, start.graph(), id -> id),
                start.graph().hasTransientNode())));
        while (!pending.isEmpty()) {
            Reached from = pending.pop();
            List<Reached> next = new ArrayList<>();
            for (Step step : from.state().getSteps()) {
                try {
                    take(step, from).ifPresent(next::add);
                } catch (ModelException e) {
                    parts.refuse(e);
                }
            }
            if (next.isEmpty()
                    || next.get(0).state() != from.state().getSteps().get(0).getResult()) {
                branches.add(from.path());
            }
            if (from.unchecked() && from.state().getSteps().isEmpty()) {
                flaws.accept(new Flaw<>(
                        ProblemCode.IN_PROGRESS,
                        "the result is unchecked: "
                                + (start.graph().hasTransientNode()
                                        ? "the start is a step in progress"
                                        : "a rule of your own was used")
                                + ", and an ε or a δ is left",
                        from.state()));
            }
            Lists.reverse(next).forEach(pending::push);
        }
        return branches;
    }

    private Optional<Reached> take(Step step, Reached from) throws ModelException {
        Conformance.check(step);
        Conformance.check(step.getResult());
        RuleSet rule = parts.rule(step.getRule(), step);
        ProofStructure result = parts.graph(step.getResult().getGraph());
        String name = step.getRule().getName();
        if (!claimsTheSame(result)) {
            return fail(
                    "the result has another signature, other marks or another sequent than the start",
                    step.getResult().getGraph());
        } else if (step.getRedex().isEmpty() || !from.ids().keySet().containsAll(step.getRedex())) {
            return fail("expected a redex, made of nodes of the graph that the step starts from", step);
        }
        List<Redex> redexes =
                redexes(rule, step.getRedex().stream().map(from.ids()::get).toList(), from.path());
        if (redexes.isEmpty()) {
            return fail(
                    name + " does not apply at exactly the nodes "
                            + step.getRedex().stream()
                                    .map(node -> node.getName())
                                    .collect(Collectors.joining(", ")),
                    step);
        }
        for (Redex redex : redexes) {
            RewritePath path = replayer.step(from.path(), redex);
            Graph graph = replayer.at(path);
            Optional<Map<Long, Long>> images = Isomorphism.find(result.graph(), graph);
            if (images.isPresent()) {
                StepCheck check = StepCheck.of(
                        start, graph, from.unchecked() || !Calculus.allRules().has(redex));
                return check.status() == StepCheck.Status.WRONG
                        ? fail(name + " goes wrong here: " + check.reason(), step)
                        : Optional.of(new Reached(
                                step.getResult(),
                                path,
                                ids(step.getResult(), result.graph(), images.get()::get),
                                check.status() == StepCheck.Status.UNCHECKED));
            }
        }
        return fail(name + " applies, but does not give the graph of this step's result", step);
    }

    private List<Redex> redexes(RuleSet rule, List<Long> nodes, RewritePath path) {
        Node first = replayer.node(path, nodes.get(0)).orElseThrow();
        return Match.redexes(rule.matchesWith(replayer.at(path), first)).stream()
                .filter(redex -> Set.copyOf(redex.nodes()).equals(Set.copyOf(nodes)) && Rulebook.permits(start, redex))
                .toList();
    }

    /** A later state may leave a formula out. */
    private boolean claimsTheSame(ProofStructure result) {
        Statement ours = start.statement();
        Statement theirs = result.statement();
        return result.signature().equals(start.signature())
                && theirs.linear() == ours.linear()
                && theirs.typed() == ours.typed()
                && theirs.hypotheses().size() == ours.hypotheses().size()
                && (theirs.conclusion().isEmpty() || theirs.conclusion().equals(ours.conclusion()))
                && IntStream.range(0, ours.hypotheses().size())
                        .allMatch(i -> fits(
                                theirs.hypotheses().get(i), ours.hypotheses().get(i)));
    }

    private static boolean fits(Statement.Hypothesis theirs, Statement.Hypothesis ours) {
        return theirs.name().equals(ours.name())
                && (theirs.formula().isEmpty() || theirs.formula().equals(ours.formula()));
    }

    private static Map<EObject, Long> ids(State state, Graph read, UnaryOperator<Long> image) {
        Map<EObject, Long> ids = new HashMap<>();
        Iterator<Node> nodes = read.nodesOldestFirst().iterator();
        state.getGraph()
                .getNodes()
                .forEach(model -> ids.put(model, image.apply(nodes.next().id())));
        return ids;
    }

    private Optional<Reached> fail(String message, EObject place) {
        flaws.accept(new Flaw<>(ProblemCode.BAD_STEP, message, place));
        return Optional.empty();
    }
}
