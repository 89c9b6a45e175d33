package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.Test;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.diagram.sync.EditResult;
import org.proofgraph.dsl.print.GraphPrinter;
import org.proofgraph.dsl.print.TermPrinter;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.testing.Expr;
import org.proofgraph.testing.RandomTerms;

/** Folding and unfolding. */
public class LemmaTest {

    @Test
    public void aSelectionBecomesALemmaAboveItsUserAndItsComment() throws RefusedException {
        Session session =
                new Session("term i = \\x. x // same\n\n// Mine.\nterm t (f : A -> B & C, a : A) : B = fst (f a)");
        EditResult folded =
                session.edit(new Edit.Fold(Set.of(session.node("AndE1_f"), session.node("ImpE_f")), "call"));
        assertEquals("""
            term i = \\x. x // same

            term call (h1 : A ⊃ B ∧ C, h2 : A) : B = fst (h1 h2)

            // Mine.
            term t (f : A -> B & C, a : A) : B = call f a\
            """, session.text());
        assertEquals(1, session.model().drawing().graph().nodeCount());
        session.edit(new Edit.Unfold(folded.added()));
        assertTrue(session.text(), session.text().endsWith(": B = fst (f a)"));
    }

    @Test
    public void whatIsNoLemmaIsRefusedWithItsReason() {
        Session session = new Session("graph t (a, b) { c: C(a) -> x, y  p: AndI(x, y) -> r  w: W(b)  conclude r }");
        assertTrue(
                session.refusal(new Edit.Fold(Set.of(session.node("c")), "l")).contains("give 2 formulas"));
        assertTrue(session.refusal(new Edit.Fold(Set.of(session.node("p")), "AndI"))
                .contains("kind of node"));
        assertEquals(
                "The lemma cannot be written under that name.",
                session.refusal(new Edit.Fold(Set.of(session.node("p")), "t")));
        assertTrue(
                session.refusal(new Edit.Unfold(Set.of(session.node("p")))).startsWith("Select the node of a lemma"));
    }

    @Test
    public void foldingAndUnfoldingKeepTheProof() {
        AtomicInteger folds = new AtomicInteger();
        forSeeds(60, seed -> {
            OpenTerm term = RandomTerms.typed(seed);
            Proof proof = RandomTerms.proof(term);
            Session session = new Session(
                    seed % 2 == 0
                            ? TermPrinter.declaration("t", term)
                            : GraphPrinter.declaration("t", ProofStructure.of(proof)));
            List<WireShape> wires = session.scene().wires();
            Wire wire = wires.get(new Random(seed).nextInt(wires.size())).id();
            try {
                EditResult folded = session.edit(new Edit.Fold(
                        Set.copyOf(List.of(wire.source().node(), wire.target().node())), "part"));
                // A lemma that is a branch of a case reads back applied to the variable of that case.
                assertEquals(
                        Expr.of(proof).normalForm(),
                        Expr.of(session.model().declaration().proof().orElseThrow())
                                .normalForm());
                session.edit(new Edit.Unfold(folded.added()));
                assertEquals(
                        Expr.of(proof),
                        Expr.of(session.model().declaration().proof().orElseThrow()));
                assertEquals(
                        proof.sequent(), session.model().declaration().proof().flatMap(Proof::sequent));
                folds.incrementAndGet();
            } catch (RefusedException e) {
                assertTrue(
                        e.getMessage(),
                        e.getMessage()
                                .matches("(A lemma has one|The selected nodes are no|With those|Select the nodes).*"));
            }
        });
        assertTrue(folds + " folds", folds.get() > 15);
    }

    @Test
    public void aCircleOfUsesIsNamedAndALemmaWithAHoleProvesNothing() {
        List<String> messages = SourceFormat.PROOF
                .analyse("term a : A = b\nterm b : A = c\nterm c : A = a\nterm d : A = ?\nterm e : A = d")
                .problems()
                .stream()
                .map(problem -> problem.code().id() + ": " + problem.message())
                .toList();
        assertEquals("cycle: the reasoning is circular: a uses b uses c uses a", messages.get(0));
        assertEquals("uses-invalid: 'd' cannot be used until it is valid itself", messages.get(messages.size() - 1));
    }
}
