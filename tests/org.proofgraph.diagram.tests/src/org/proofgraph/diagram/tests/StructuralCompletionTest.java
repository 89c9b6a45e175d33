package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.Test;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.StructuralCompletion;
import org.proofgraph.diagram.edit.WorkingCopy;
import org.proofgraph.diagram.scene.Highlights;
import org.proofgraph.diagram.sync.FinishFix;
import org.proofgraph.dsl.print.GraphPrinter;
import org.proofgraph.dsl.print.TermPrinter;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.Naming;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.graph.LinearScopes;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.GraphToTerm;
import org.proofgraph.logic.term.TermToGraph;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;
import org.proofgraph.testing.Mutations;
import org.proofgraph.testing.RandomTerms;

/** Inferring C, W, s and doors, and saying why they cannot be. */
public class StructuralCompletionTest {

    @Test
    public void anyProofStrippedOfItsBookkeepingIsFinishedAsTheSameTerm() {
        forSeeds(600, seed -> {
            Proof proof = RandomTerms.proof(seed % 3 == 0 ? RandomTerms.untyped(seed) : RandomTerms.typed(seed));
            ProofStructure bare = ProofStructure.of(proof);
            LinearScopes.remove(bare.graph());
            for (Node node : bare.graph().nodesOldestFirst()) {
                if (node.kind() == Kinds.CONTRACTION && seed % 2 == 0) {
                    Port source = node.port(Ports.INPUT).peer();
                    node.port(Ports.FIRST).moveEdgesTo(List.of(source));
                    node.port(Ports.SECOND).moveEdgesTo(List.of(source));
                    bare.graph().remove(node);
                } else if (node.kind() == Kinds.WEAKENING) {
                    bare.graph().remove(node);
                }
            }
            Proof finished = Criterion.check(finish(bare)).proof().orElseThrow();
            assertEquals(
                    TermPrinter.bare(GraphToTerm.unshared(proof)), TermPrinter.bare(GraphToTerm.unshared(finished)));
        });
    }

    @Test
    public void whateverIsFinishedHasNoFlawOfShape() {
        int[] outcomes = new int[2];
        forSeeds(600, seed -> {
            ProofStructure drawing = TermToGraph.translate(RandomTerms.untyped(seed));
            WorkingCopy workingCopy = workingCopy(
                    new ProofStructure(drawing.statement(), Mutations.withSwappedWires(drawing.graph(), seed)));
            try {
                StructuralCompletion.complete(workingCopy);
                assertEquals(
                        List.of(),
                        Criterion.check(workingCopy.drawing()).flaws().stream()
                                .map(Flaw::message)
                                .filter(message -> !message.contains("has no wire"))
                                .toList());
                outcomes[0]++;
            } catch (RefusedException e) {
                assertTrue(e.getMessage(), e.getMessage().startsWith("No scoping exists: "));
                outcomes[1]++;
            }
        });
        assertTrue(Arrays.toString(outcomes), outcomes[0] > 100 && outcomes[1] > 100);
    }

    @Test
    public void finishingKeepsTheNamesAndSaysFirstWhatItWillAdd() throws RefusedException {
        Session session = new Session("graph t : A -> B -> A { o: ImpI(f) -> r, a  i: ImpI(a) -> f, b  conclude r }");
        assertEquals("Finish adds 1 W node and 1 door.", session.diagnosis().detail());
        assertEquals(
                new Highlights(Set.of(), Set.of(session.port("i", 0)), Set.of()),
                session.diagnosis().highlights());
        session.edit(new Edit.Finish());
        assertEquals(
                "graph t : A -> B -> A { o: ImpI(f) -> r, a i: ImpI(w1) -> f, b, link1 "
                        + "n1: Scope(link1, a) -> w1 n2: W(b) conclude r }",
                session.words());
        assertEquals("Proves ⊢ A ⊃ B ⊃ A", session.diagnosis().headline());
    }

    @Test
    public void theQuickFixIsOfferedForTheProblemsThatItMends() {
        Analysis analysis = SourceFormat.PROOF.analyse("graph t (a, b) {\n  p: AndI(a, _) -> r\n  conclude r\n}");
        assertEquals(List.of(), FinishFix.of(analysis, analysis.problems().get(1)));
        assertEquals(
                "graph t (a, b) {\n  p: AndI(a, _) -> r\n  n1: W(b)\n  conclude r\n}",
                Change.apply(
                        FinishFix.of(analysis, analysis.problems().get(0))
                                .get(0)
                                .changes(),
                        analysis.text()));
    }

    @Test
    public void anEscapedHypothesisIsShownAsItsPathAndCannotBeFinished() {
        Session session = new Session("""
            graph t (a) { i: ImpI(a) -> f, x  e: AndE1(x) -> y  p: AndI(f, y) -> r  conclude r }\
            """);
        assertEquals(
                "No scoping exists: the bound hypothesis of ⊃I 'i' reaches the conclusion by ∧E₁ 'e', ∧I 'p' "
                        + "without passing the body of that ⊃I.",
                session.refusal(new Edit.Finish()));
        assertTrue(session.diagnosis()
                .highlights()
                .flawed()
                .containsAll(Set.of(session.port("e", 0), session.port("p", 1), session.port("conclude", 0))));
        assertFalse(session.diagnosis().highlights().flawed().contains(session.port("p", 0)));
    }

    @Test
    public void anEscapeIsReportedBeforeAMissingDoorAndScopesShowWithoutTheirDoors() {
        Session escaping = new Session("untyped graph t (a) { i: ImpI(a) -> f, x  p: AndI(f, x) -> r  conclude r }");
        assertTrue(escaping.model().declaration().problems().get(0).message().contains("reaches the conclusion"));
        assertFalse(escaping.diagnosis().highlights().flawed().contains(escaping.port("i", 0)));
        assertEquals(
                1,
                new Session("graph t (a @ (0, 0)) { i: ImpI(a) -> f, x  conclude f }")
                        .scene()
                        .scopes()
                        .size());
    }

    @Test
    public void aCycleIsShownAsItsPathAndCannotBeFinished() {
        Session session = new Session("untyped graph t (a) { e: AndE1(y) -> x  f: AndE2(x) -> y  conclude a }");
        assertTrue(session.refusal(new Edit.Finish()).endsWith("would depend on itself."));
        assertEquals(
                Set.of(session.port("e", 0), session.port("f", 0)),
                session.diagnosis().highlights().flawed());
    }

    private static WorkingCopy workingCopy(ProofStructure drawing) {
        return new WorkingCopy(
                drawing, Map.of(), id -> id, Form.GRAPH, new Naming(Map.of(), Map.of(), Map.of()), new Scope());
    }

    private static ProofStructure finish(ProofStructure drawing) {
        WorkingCopy workingCopy = workingCopy(drawing);
        try {
            StructuralCompletion.complete(workingCopy);
        } catch (RefusedException e) {
            throw new AssertionError(GraphPrinter.declaration("t", drawing), e);
        }
        return workingCopy.drawing();
    }
}
