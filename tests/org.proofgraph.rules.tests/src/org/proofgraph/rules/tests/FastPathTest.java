package org.proofgraph.rules.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.Test;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.logic.term.TermToGraph;
import org.proofgraph.rewrite.graph.Isomorphism;
import org.proofgraph.rules.Calculus;
import org.proofgraph.rules.FastPath;
import org.proofgraph.rules.Normaliser;
import org.proofgraph.rules.Reduction;
import org.proofgraph.rules.Rulebook;
import org.proofgraph.testing.RandomTerms;

/** The compiled rules against single stepping. */
public class FastPathTest {
    private static final Calculus PAPER = new Calculus(Calculus.Rules.PAPER, Calculus.Steps.GLOBAL);

    @Test
    public void aProofTakesTheSameStepsToTheSameGraph() {
        Set<String> used = new TreeSet<>();
        RandomTerms.forSeeds(2_000, seed -> {
            for (Calculus calculus : List.of(Calculus.DEFAULT, PAPER)) {
                used.addAll(assertSame(TermToGraph.translate(RandomTerms.typed(seed)), calculus)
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
            Reduction reduction = assertSame(TermToGraph.translate(RandomTerms.untyped(seed)), Calculus.DEFAULT);
            cutOff[0] += reduction.status() == Reduction.Status.LIMIT ? 1 : 0;
        });
        assertTrue(cutOff[0] > 0);
    }

    private static Reduction assertSame(Drawing start, Calculus calculus) {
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
