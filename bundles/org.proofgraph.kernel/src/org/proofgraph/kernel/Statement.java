package org.proofgraph.kernel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.proofgraph.graph.Graph;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;

/**
 * What a graph claims to prove. A formula that is left out is to be inferred.
 *
 * @param linear whether the graph neither copies nor discards, and so lets wires enter a scope with no door
 * @param typed whether formulas matter at all
 */
public record Statement(boolean linear, boolean typed, List<Hypothesis> hypotheses, Optional<Formula> conclusion) {
    /** A named assumption. */
    public record Hypothesis(String name, Optional<Formula> formula) {}

    public Statement {
        hypotheses = List.copyOf(hypotheses);
    }

    /** The claim to prove a sequent, whose hypotheses get the names h1, h2 and so on. */
    public static Statement of(Sequent sequent) {
        List<Hypothesis> unstated = IntStream.rangeClosed(
                        1, sequent.hypotheses().size())
                .mapToObj(number -> new Hypothesis("h" + number, Optional.empty()))
                .toList();
        return new Statement(false, true, unstated, Optional.empty()).stating(sequent);
    }

    /** This claim with the formulas of a sequent that has as many hypotheses. */
    public Statement stating(Sequent sequent) {
        List<Hypothesis> stated = IntStream.range(0, hypotheses.size())
                .mapToObj(i -> new Hypothesis(
                        hypotheses.get(i).name(),
                        Optional.of(sequent.hypotheses().get(i))))
                .toList();
        return new Statement(linear, typed, stated, Optional.of(sequent.conclusion()));
    }

    /** The same claim, for a graph that may have C, W and s nodes. */
    public Statement nonlinear() {
        return new Statement(false, typed, hypotheses, conclusion);
    }

    /** Empty unless every formula is stated. */
    public Optional<Sequent> sequent() {
        List<Formula> stated = hypotheses.stream()
                .flatMap(hypothesis -> hypothesis.formula().stream())
                .toList();
        return conclusion
                .filter(formula -> typed && stated.size() == hypotheses.size())
                .map(formula -> new Sequent(stated, formula));
    }

    /** A graph that has only the boundary of this statement: its hypotheses in order, then its conclusion. */
    public Graph emptyGraph() {
        Graph graph = new Graph();
        hypotheses.forEach(hypothesis -> graph.add(Kernel.HYPOTHESIS, hypothesis.name()));
        graph.add(Kernel.CONCLUSION, "conclusion");
        return graph;
    }
}
