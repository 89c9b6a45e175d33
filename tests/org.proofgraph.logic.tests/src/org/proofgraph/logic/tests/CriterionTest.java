package org.proofgraph.logic.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.Test;
import org.proofgraph.graph.Edge;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Sequent;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.derivation.GraphToDerivation;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.proof.Verdict;
import org.proofgraph.logic.term.GraphToTerm;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.TermChecker;
import org.proofgraph.logic.term.TermToGraph;
import org.proofgraph.testing.Expr;
import org.proofgraph.testing.Mutations;
import org.proofgraph.testing.RandomTerms;
import org.proofgraph.testing.SimpleTypes;

/** Seeded properties of the four conditions. */
public class CriterionTest {

    @Test
    public void aGraphWithSwappedWiresIsRefusedOrReadsBackWellTyped() {
        Map<String, Integer> outcomes = new TreeMap<>();
        forSeeds(10_000, seed -> {
            ProofStructure sound = TermToGraph.translate(RandomTerms.typed(seed / 10));
            Verdict verdict = Criterion.check(
                    new ProofStructure(sound.statement(), Mutations.withSwappedWires(sound.graph(), seed)));
            verdict.proof().ifPresent(proof -> {
                Sequent stated = sound.statement().sequent().orElseThrow();
                assertTrue(SimpleTypes.proves(Expr.of(proof), stated));
                assertEquals(Expr.of(proof), Expr.of(GraphToTerm.withSharing(proof)));
                assertEquals(stated, GraphToDerivation.read(proof).sequent());
            });
            outcomes.merge(
                    verdict.proof().isPresent()
                            ? "valid"
                            : verdict.flaws().get(0).code().id(),
                    1,
                    Integer::sum);
        });
        assertEquals(Set.of("valid", "cycle", "scope", "mismatch"), outcomes.keySet());
        assertTrue(outcomes.toString(), Collections.min(outcomes.values()) > 100);
    }

    @Test
    public void anUntypedGraphWithSwappedWiresIsRefusedOrReadsBackWellScoped() {
        int[] accepted = {0};
        forSeeds(10_000, seed -> {
            ProofStructure sound = TermToGraph.translate(RandomTerms.untyped(seed / 10));
            Criterion.check(new ProofStructure(sound.statement(), Mutations.withSwappedWires(sound.graph(), seed)))
                    .proof()
                    .ifPresent(proof -> {
                        assertEquals(Expr.of(proof), Expr.of(GraphToTerm.withSharing(proof)));
                        accepted[0]++;
                    });
        });
        assertTrue(accepted[0] > 500);
    }

    @Test
    public void agreesWithTheOracleOnWhichSequentsATermProves() {
        int[] refused = {0};
        forSeeds(3_000, seed -> {
            OpenTerm term = RandomTerms.typedWithoutLets(seed);
            Statement other = RandomTerms.typedWithoutLets(seed + 1).statement();
            OpenTerm claimed = new OpenTerm(other, term.hypotheses(), term.body());
            boolean expected = SimpleTypes.proves(Expr.of(term), other.sequent().orElseThrow());
            assertEquals(
                    expected,
                    Criterion.check(TermToGraph.translate(claimed)).proof().isPresent());
            assertEquals(expected, TermChecker.check(claimed).flaws().isEmpty());
            refused[0] += expected ? 0 : 1;
        });
        assertTrue(refused[0] > 100 && refused[0] < 2_950);
    }

    @Test
    public void aMissingWireIsAnOpenPort() {
        forSeeds(500, seed -> {
            ProofStructure drawing = TermToGraph.translate(RandomTerms.typed(seed));
            List<Edge> wires = drawing.graph().edges();
            Edge cut = wires.get(new Random(seed).nextInt(wires.size()));
            cut.source().disconnect(cut.target());
            assertEquals(
                    ProblemCode.OPEN_PORT,
                    Criterion.check(drawing).flaws().get(0).code());
        });
    }

    @Test
    public void aProofIsNotChangedThroughItsDrawing() {
        ProofStructure drawing = TermToGraph.translate(RandomTerms.typed(1));
        Proof proof = Criterion.check(drawing).proof().orElseThrow();
        ProofGraphs.conclusion(drawing.graph()).isolate();
        ProofGraphs.conclusion(proof.graph()).isolate();
        assertTrue(Criterion.check(ProofStructure.of(proof)).proof().isPresent());
    }
}
