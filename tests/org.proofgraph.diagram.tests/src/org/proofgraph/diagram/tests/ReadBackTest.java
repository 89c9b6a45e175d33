package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.Test;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.tree.ProofTree;
import org.proofgraph.diagram.tree.ReadBack;
import org.proofgraph.kernel.Proof;
import org.proofgraph.kernel.formula.FormulaPrinter;
import org.proofgraph.testing.RandomTerms;

/** The term and the proof tree beside the diagram. */
public class ReadBackTest {

    @Test
    public void anUnfinishedDrawingIsATermWithHolesAndHasNoTree() {
        ReadBack read =
                ReadBack.of(new Session("graph t { i: ImpI(p) -> r, a  n: AndI(a, _) -> p  conclude r }").model());
        assertEquals("λa. ⟨a, ?⟩", read.term());
        assertEquals(Optional.empty(), read.tree());
    }

    @Test
    public void aTreeEndsInItsSequentAndNoTextCoversAnother() {
        forSeeds(40, seed -> {
            Proof proof = RandomTerms.proof(RandomTerms.typed(seed));
            List<ProofTree.Step> steps = ReadBack.of(proof).tree().orElseThrow().steps();
            assertEquals(
                    proof.sequent().orElseThrow().print(each -> FormulaPrinter.abbreviated(each, 60)),
                    steps.get(steps.size() - 1).sequent().text());
            List<Box> boxes = steps.stream()
                    .flatMap(step -> Stream.of(step.sequent().box(), step.rule().box()))
                    .toList();
            for (int i = 0; i < boxes.size(); i++) {
                assertTrue(boxes.subList(0, i).stream().noneMatch(boxes.get(i)::overlaps));
            }
        });
    }
}
