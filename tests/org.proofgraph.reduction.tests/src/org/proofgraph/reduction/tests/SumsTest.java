package org.proofgraph.reduction.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.derivation.GraphToDerivation;
import org.proofgraph.logic.graph.GraphBuilder;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.proof.Typing;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.Normaliser;
import org.proofgraph.reduction.Reduction;
import org.proofgraph.rewrite.strategy.RandomOrder;
import org.proofgraph.rules.Connectives;
import org.proofgraph.rules.KindAttribute;
import org.proofgraph.rules.Kinds;
import org.proofgraph.testing.Expr;
import org.proofgraph.testing.RandomTerms;

/** ∨, ⊥ and ⊤. The seeded properties of the other tests cover them too. */
public class SumsTest {

    @Test
    public void aNormalFormHasOnlySubformulasOfItsSequent() {
        Set<String> used = new HashSet<>();
        forSeeds(400, seed -> {
            Reduction reduction =
                    Normaliser.DEFAULT.reduce(ProofStructure.of(RandomTerms.proof(RandomTerms.typedWithSums(seed))));
            used.addAll(reduction.run().counts().keySet());
            assertSubformulas(reduction);
        });
        assertTrue(used.toString(), used.containsAll(List.of("case1", "case2", "permute", "absorb")));
    }

    @Test
    public void anyOrderWithAnyRulesGivesTheOraclesNormalForm() {
        AtomicInteger compared = new AtomicInteger();
        forSeeds(300, seed -> {
            OpenTerm term = RandomTerms.typedWithSums(seed);
            Expr.of(term).normalForm().ifPresent(expected -> {
                Calculus calculus = new Calculus(Calculus.Rules.COMPLETE, Calculus.Steps.values()[(int) seed % 2]);
                Reduction reduction = new Normaliser(
                                calculus, (graph, rules) -> new RandomOrder(graph, rules, seed), 200_000)
                        .reduce(ProofStructure.of(RandomTerms.proof(term)));
                if (reduction.status() != Reduction.Status.LIMIT) {
                    assertEquals(
                            reduction.reason(),
                            Optional.of(expected),
                            reduction.proof().map(Expr::of));
                    compared.incrementAndGet();
                }
            });
        });
        assertTrue(compared + " compared", compared.get() > 270);
    }

    /** The branch is wired straight to a ∨E or a ⊥E, as only a drawing can have it. */
    @Test
    public void aBranchThatIsNoAbstractionStillNormalises() {
        Formula either = Connectives.or(new Formula.Atom("A"), new Formula.Atom("B"));
        Graph graph = Statement.of(new Sequent(List.of(either, Connectives.falsity(), Connectives.falsity()), either))
                .emptyGraph();
        GraphBuilder assembly = new GraphBuilder(graph);
        Node split = assembly.conclude(Kinds.OR_E, ProofGraphs.conclusion(graph));
        List<Port> hypotheses = ProofGraphs.hypotheses(graph);
        hypotheses.get(0).connect(split.ports().get(0));
        hypotheses
                .get(1)
                .connect(assembly.conclude(Kinds.FALSE_E, split.ports().get(1))
                        .ports()
                        .get(0));
        hypotheses
                .get(2)
                .connect(assembly.conclude(Kinds.FALSE_E, split.ports().get(2))
                        .ports()
                        .get(0));
        Proof proof = Criterion.check(new ProofStructure(
                        Statement.of(
                                new Sequent(List.of(either, Connectives.falsity(), Connectives.falsity()), either)),
                        graph))
                .proof()
                .orElseThrow();
        assertEquals(proof.sequent(), Optional.of(GraphToDerivation.read(proof).sequent()));
        Reduction reduction = Normaliser.DEFAULT.reduce(ProofStructure.of(proof));
        assertEquals(Expr.of(proof).normalForm(), reduction.proof().map(Expr::of));
        assertSubformulas(reduction);
        assertEquals(
                Reduction.Status.STUCK,
                new Normaliser(new Calculus(Calculus.Rules.PAPER, Calculus.Steps.GLOBAL), Calculus::normalOrder, 100)
                        .reduce(ProofStructure.of(proof))
                        .status());
    }

    /** The wire of a branch stands for "C, given A", and is judged by those two. */
    private static void assertSubformulas(Reduction reduction) {
        assertEquals(reduction.reason(), Reduction.Status.NORMAL, reduction.status());
        ProofStructure normal = ProofStructure.of(reduction.proof().orElseThrow());
        Set<Formula> allowed = new HashSet<>();
        Deque<Formula> pending =
                new ArrayDeque<>(normal.statement().sequent().orElseThrow().formulas());
        while (!pending.isEmpty()) {
            allowed.add(pending.peek());
            pending.addAll(pending.pop().parts());
        }
        Typing typing = Typing.of(normal);
        normal.graph().nodes().stream()
                .flatMap(node -> node.ports().stream())
                .filter(port -> port.spec().takes() && !port.isLink())
                .forEach(port -> {
                    Formula formula = typing.formula(port);
                    boolean isBranch = KindAttribute.BRANCH
                            .of(port.node().kind(), port.spec())
                            .isPresent();
                    assertTrue(
                            formula + " at " + port,
                            allowed.containsAll(isBranch ? formula.parts() : List.of(formula)));
                });
    }
}
