package org.proofgraph.reduction.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.Test;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.NormalTerms;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.PackedToTerm;
import org.proofgraph.logic.term.TermToGraph;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.FastPath;
import org.proofgraph.reduction.Normaliser;
import org.proofgraph.reduction.Reduction;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.rewrite.packed.PackedGraph;
import org.proofgraph.rewrite.packed.Program;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rules.Kinds;
import org.proofgraph.testing.Expr;
import org.proofgraph.testing.RandomTerms;
import org.proofgraph.testing.SimpleTypes;

/** The compiled rules against single stepping. */
public class FastPathTest {
    private static final Calculus PAPER = new Calculus(Calculus.Rules.PAPER, Calculus.Steps.GLOBAL);

    @Test
    public void aProofTakesTheSameStepsToTheSameGraph() {
        Set<String> used = new TreeSet<>();
        RandomTerms.forSeeds(2_000, seed -> {
            for (Calculus calculus : List.of(Calculus.DEFAULT, PAPER)) {
                used.addAll(assertAgree(TermToGraph.translate(RandomTerms.typed(seed)), calculus)
                        .run()
                        .counts()
                        .keySet());
            }
        });
        assertEquals(
                Set.of(
                        "absorb",
                        "beta",
                        "case1",
                        "case2",
                        "copy",
                        "copyGlobal",
                        "enter",
                        "erase",
                        "eraseGlobal",
                        "leave",
                        "permute",
                        "project1",
                        "project2",
                        "simplify"),
                used);
    }

    @Test
    public void anUntypedTermDoesTooEvenIfItIsCutOff() {
        int[] cutOff = {0};
        RandomTerms.forSeeds(2_000, seed -> {
            Reduction reduction = assertAgree(TermToGraph.translate(RandomTerms.untyped(seed)), Calculus.DEFAULT);
            cutOff[0] += reduction.status() == Reduction.Status.LIMIT ? 1 : 0;
        });
        assertTrue(cutOff[0] > 0);
    }

    @Test
    public void aNormalFormIsReadFromThePackedGraphAndCheckedAsTheOracleDoes() {
        Program program = Program.compile(
                        Calculus.DEFAULT.rulesFor(RandomTerms.typed(0).statement()),
                        Kinds.ALL,
                        rule -> !rule.rule().matches("beta|enter|copy.*"))
                .orElseThrow();
        int[] refused = {0};
        RandomTerms.forSeeds(1_000, seed -> {
            OpenTerm term = RandomTerms.typed(seed);
            Sequent own = term.statement().sequent().orElseThrow();
            PackedGraph graph = program.run(
                            TermToGraph.translate(term).graph(), new Limits(1_000_000, 0), steps -> true)
                    .graph()
                    .orElseThrow();
            OpenTerm normal = PackedToTerm.read(graph, term.statement()).orElseThrow();
            assertEquals(Expr.of(term).normalForm(), Optional.of(Expr.of(normal)));
            assertTrue(NormalTerms.proves(normal, own));

            List<Formula> formulas = new ArrayList<>(own.formulas());
            formulas.set(
                    (int) seed % formulas.size(),
                    RandomTerms.typed(seed + 1).statement().conclusion().orElseThrow());
            Sequent other = new Sequent(formulas.subList(0, formulas.size() - 1), formulas.get(formulas.size() - 1));
            assertEquals(SimpleTypes.proves(Expr.of(normal), other), NormalTerms.proves(normal, other));
            refused[0] += NormalTerms.proves(normal, other) ? 0 : 1;
        });
        assertTrue(refused[0] > 200);
    }

    @Test
    public void smallStepsAreLeftToTheGeneralEngine() {
        assertEquals(
                Optional.empty(),
                new FastPath(new Calculus(Calculus.Rules.COMPLETE, Calculus.Steps.SMALL), Rulebook.BUILT_IN)
                        .reduce(TermToGraph.translate(RandomTerms.typed(0)), 1, steps -> true));
    }

    private static Reduction assertAgree(ProofStructure start, Calculus calculus) {
        Reduction slow = new Normaliser(calculus, Calculus::normalOrder, 500).reduce(start);
        Reduction fast = new FastPath(calculus, Rulebook.BUILT_IN)
                .reduce(start, 500, steps -> true)
                .orElseThrow();
        assertEquals(slow.status(), fast.status());
        if (slow.status() != Reduction.Status.LIMIT) {
            assertTrue(Isomorphism.exists(slow.result().graph(), fast.result().graph()));
            assertEquals(slow.run().counts(), fast.run().counts());
        }
        return fast;
    }
}
