package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.junit.Test;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.xmi.DocumentWriter;
import org.proofgraph.model.Document;
import org.proofgraph.model.Node;
import org.proofgraph.model.State;
import org.proofgraph.model.Step;
import org.proofgraph.rewrite.emf.ModelException;
import org.proofgraph.rewrite.emf.Xmi;

/** A derivation of a model can branch, which no written script does. */
public class BranchingDerivationTest {
    private static final String TEXT = """
            axiom Apply (f : A -> B, a : A) : B
            rule hide @manual { e: ImpE(f, a) -> r } => { x: Apply(f, a) -> r }
            term t (a) = (\\x. x) a
            rewrite plain from t { beta }
            rewrite hidden from t { hide }
            """;

    @Test
    public void everyBranchCountsForTheAxiomsAndIsWrittenAgain() throws ModelException {
        Document document = written(SourceFormat.PROOF.analyse(TEXT));
        State root = document.getDerivations().get(0).getRoot();
        State other = document.getDerivations().remove(1).getRoot();
        Step step = other.getSteps().get(0);
        List<Node> redex = step.getRedex().stream()
                .map(node -> root.getGraph()
                        .getNodes()
                        .get(other.getGraph().getNodes().indexOf(node)))
                .toList();
        ECollections.setEList(step.getRedex(), redex);
        root.getSteps().add(step);

        Analysis read = SourceFormat.PORTGRAPH.analyse(Xmi.write(document));
        assertEquals(List.of(), read.problems());
        assertEquals(List.of("Apply"), read.named("plain").orElseThrow().axioms());

        Document again = written(read);
        assertEquals(
                List.of("beta", "hide"),
                again.getDerivations().get(0).getRoot().getSteps().stream()
                        .map(each -> each.getRule().getName())
                        .toList());
        assertEquals(List.of(), SourceFormat.PORTGRAPH.analyse(Xmi.write(again)).problems());
    }

    private static Document written(Analysis analysis) throws ModelException {
        DocumentWriter writer = new DocumentWriter();
        for (Declaration declaration : analysis.declarations()) {
            writer.add(declaration, analysis.scope().rulebook());
        }
        return writer.finish();
    }
}
