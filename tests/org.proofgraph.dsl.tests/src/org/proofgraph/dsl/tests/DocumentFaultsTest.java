package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.Test;
import org.proofgraph.dsl.read.CheckedDocument;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.model.CompoundScheme;
import org.proofgraph.model.Connective;
import org.proofgraph.model.Derivation;
import org.proofgraph.model.Direction;
import org.proofgraph.model.ListVariable;
import org.proofgraph.model.Node;
import org.proofgraph.model.NodeRole;
import org.proofgraph.model.NodeVariable;
import org.proofgraph.model.RuleMark;
import org.proofgraph.model.Signature;
import org.proofgraph.model.Step;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rewrite.emf.Xmi;

/** Each fault of a model is a problem, with its code and at its element. */
public class DocumentFaultsTest extends DocumentFixture {

    @Test
    public void twoThingsCannotShareAName() {
        assertFault("duplicate-name", "a declaration", rename(graph("self"), "flip"));
        assertFault("duplicate-name", "a declaration", rename(rule("light"), "hall"));
        assertFault("duplicate-name", "a declaration", rename(find(Derivation.class, "sweep"), "Zero"));
        assertFault("duplicate-name", "a declaration", rename(graph("self"), "Nand"));
        assertFault("duplicate-name", "a declaration", rename(find(Signature.class, "Lamps"), "Count"));
        assertFault("duplicate-name", "the calculus already has", rename(kind("NandI"), "ImpI"));
        assertFault("duplicate-name", "a kind", rename(kind("Rack"), "Lamp"));
        assertFault("duplicate-name", "a port", rename(kind("S").getPorts().get(1), "p"));
        assertFault("duplicate-name", "a node", rename(node(graph("hall"), "m"), "l"));
        assertFault("duplicate-name", "a node", rename(node(graph("litter"), "b"), "a"));
        assertFault(
                "duplicate-name",
                "a variable",
                rename(rule("kill").getVariables().get(1), "*"));
        assertFault("duplicate-name", "a property", annotate(graph("flip"), "linear", "false"));
        assertFault(
                "duplicate-name",
                "a signature of proofs",
                add(document.getSignatures(), new SignatureModel("proofs", List.of()).signature()));
    }

    @Test
    public void aPlainGraphHasNoFeatureOfARuleAndNoneThatItsKindsLack() {
        assertFault(
                "syntax",
                "'each'",
                change(node(graph("hall"), "l"), node -> node.setEach(find(ListVariable.class, "*"))));
        assertFault("syntax", "'each'", change(port("hall", "l"), port -> port.setEach(find(ListVariable.class, "*"))));
        assertFault(
                "syntax",
                "the variable",
                change(node(graph("boxed"), "k"), node -> node.setLabel(find(NodeVariable.class, "α"))));
        assertFault("syntax", "no row", change(port("hall", "l"), port -> port.setRow(1)));
        assertFault(
                "syntax",
                "a row from 1",
                change(node(graph("hall"), "r").getPorts().get(1), port -> port.setRow(0)));
        assertFault("unknown-name", "off or on", change(port("hall", "l"), port -> port.setState("dim")));
        assertFault("unknown-name", "no state", change(port("flip", "conclusion"), port -> port.setState("on")));
        assertFault(
                "syntax",
                "a port of Lamp",
                change(
                        port("hall", "l"),
                        port -> port.setLabel(kind("Rack").getPorts().get(0))));
        assertFault("syntax", "another's kind", change(node(graph("hall"), "l"), node -> node.setLabel(kind("Z"))));
        assertFault(
                "syntax",
                "its own graph",
                change(graph("hall").getEdges().get(0), edge -> edge.setTarget(port("litter", "d"))));
        assertFault("syntax", "cannot be marked", annotate(graph("hall"), "linear", "true"));
        assertFault("syntax", "typed proof", annotate(node(graph("self"), "conclusion"), "formula", "A"));
        assertFault("syntax", "typed proof", annotate(graph("one").getNodes().get(1), "formula", "A"));
        assertFault("syntax", "a position", annotate(node(graph("hall"), "l"), "position", "left"));
    }

    @Test
    public void whatIsRequiredMustBeThereAndInTheDocument() {
        assertFault("syntax", "'signature'", change(graph("hall"), graph -> graph.setSignature(null)));
        assertFault(
                "syntax",
                "elsewhere",
                change(
                        graph("hall"),
                        graph -> graph.setSignature(GOOD.getSignatures().get(2))));
        assertFault("syntax", "'name'", rename(graph("hall"), null));
        assertFault("syntax", "a name", rename(graph("hall"), " "));
        assertFault("syntax", "formatVersion", change(document, whole -> whole.setFormatVersion(0)));
        assertFault("bad-rule", "'arrow'", change(rule("light"), rule -> rule.setArrow(null)));
        assertFault(
                "bad-step", "'root'", change(find(Derivation.class, "sweep"), derivation -> derivation.setRoot(null)));
        assertFault("bad-step", "'result'", change(step("sweep"), step -> step.setResult(null)));
        assertFault(
                "syntax",
                "'spellings'",
                change(
                        find(Connective.class, "Nand"),
                        connective -> connective.getSpellings().clear()));
    }

    @Test
    public void aSignatureIsCheckedThoughNothingUsesIt() {
        document.getGraphs().clear();
        document.getRules().clear();
        document.getDerivations().clear();
        assertFault(
                "bad-rule",
                "principal port",
                change(kind("Z"), kind -> kind.getPorts().get(0).setPrincipal(false)));
        assertFault("bad-rule", "transient", change(kind("Z"), kind -> kind.setRole(NodeRole.TRANSIENT)));
        assertFault(
                "bad-rule",
                "no formulas",
                change(kind("Z"), kind -> kind.getPorts().get(0).setScheme(atom("A"))));
        assertFault("bad-rule", "can write", rename(kind("Z"), "Z) -> x"));
        assertFault(
                "syntax", "a scheme for each", change(kind("Succ").getPorts().get(0), port -> port.setScheme(null)));
        assertFault(
                "syntax",
                "plain port",
                change(kind("Succ").getPorts().get(0), port -> port.setDirection(Direction.GIVES)));
        assertFault(
                "syntax",
                "2 parts",
                change(
                        (CompoundScheme) kind("NandI").getPorts().get(0).getScheme(),
                        scheme -> scheme.getParts().remove(0)));
        assertFault(
                "syntax",
                "a precedence",
                change(find(Connective.class, "Nand"), connective -> connective.setPrecedence(0)));
    }

    @Test
    public void aCopyOfTheSignatureOfProofsIsNotTrusted() {
        assertNoProof(
                "the scheme B",
                change(kind("AndE1"), kind -> kind.getPorts().get(1).setScheme(atom("B"))));
        assertNoProof(
                "no scheme",
                change(kind("AndE1"), kind -> kind.getPorts().get(1).setScheme(null)));
        assertNoProof(
                "another port",
                change(kind("ImpI"), kind -> kind.getPorts().get(0).setInside(false)));
        assertNoProof("the role", change(kind("Eps"), kind -> kind.setRole(NodeRole.ORDINARY)));
        assertNoProof("found 'Zero'", change(kind("Zero"), kind -> kind.setRole(NodeRole.ORDINARY)));
        document.setFormatVersion(1);
        assertNoProof(
                "the scheme B",
                change(kind("AndE1"), kind -> kind.getPorts().get(1).setScheme(atom("B"))));
    }

    @Test
    public void aBuiltInKindTurnedIntoAnAxiomIsNamedByTheVerdict() {
        kind("ImpE").setRole(NodeRole.AXIOM);
        kind("ImpE").setName("Apply");
        document.getDerivations().clear();
        document.getRules().clear();
        assertEquals(
                List.of("Apply"),
                new CheckedDocument(document)
                        .analysis()
                        .named("flip")
                        .orElseThrow()
                        .axioms());
    }

    @Test
    public void aRuleGetsTheChecksOfAWrittenOne() {
        rule("light")
                .getArrow()
                .getBridges()
                .get(0)
                .getTargets()
                .set(0, rule("dropS").getRight().getNodes().get(0).getPorts().get(0));
        assertFault(
                "bad-rule",
                "the right side",
                rule("light").getArrow().getBridges().get(0));
        assertFault(
                "bad-rule",
                "every port",
                change(rule("dropS"), rule -> rule.getArrow().getBridges().clear()));
        assertFault(
                "bad-rule",
                "already the rule 'dropZ'",
                add(document.getRules(), rename(EcoreUtil.copy(rule("dropZ")), "again")));
        assertFault("bad-rule", "all its ports", change(rule("dropS"), rule -> {
            rule.getArrow().getBridges().clear();
            node(rule.getLeft(), "s").getPorts().remove(1);
        }));
        assertFault(
                "bad-rule", "cannot change its kind", rename(node(rule("dropS").getRight(), "e"), "s"));
        assertFault(
                "bad-rule",
                "at most once",
                add(
                        rule("light").getArrow().getBridges(),
                        EcoreUtil.copy(rule("light").getArrow().getBridges().get(0))));
        assertFault(
                "bad-rule",
                "only a rule on proofs",
                change(rule("light"), rule -> rule.getMarks().add(RuleMark.EAGER)));
        assertFault(
                "bad-rule", "a variant has", rename(rule("spread").getVariants().get(0), "other"));
        assertFault(
                "bad-rule", "open variable", change(find(NodeVariable.class, "α"), variable -> variable.setOpen(true)));
        assertFault(
                "bad-rule",
                "'range'",
                add(rule("light").getVariables(), rename(FACTORY.createNodeVariable(), "unused")));
        assertFault(
                "bad-rule",
                "only with its row",
                change(node(rule("kill").getLeft(), "k").getPorts().get(0), port -> {
                    port.setEach(find(ListVariable.class, "*"));
                    rule("kill").getLeft().getEdges().removeIf(edge -> edge.getTarget() == port);
                }));
        kind("Pred").getPorts().get(1).setScheme(atom("A"));
        assertFault("bad-rule", "does not prove", rule("predSucc"));
    }

    @Test
    public void eachStepOfADerivationIsTaken() {
        assertFault("bad-step", "does not apply", change(step("sweep"), step -> step.setRule(rule("dropZ"))));
        assertFault(
                "bad-step",
                "does not apply",
                change(step("sweep"), step -> step.getRedex().remove(0)));
        assertFault(
                "bad-step",
                "starts from",
                change(step("sweep"), step -> step.getRedex().set(0, node(graph("litter"), "d"))));
        assertFault("bad-step", "another signature", change(step("sweep"), step -> step.setRule(rule("light"))));
        assertFault(
                "bad-step",
                "does not give",
                change(
                        step("sweep"),
                        step -> step.getResult().getGraph().getEdges().remove(0)));
        assertFault(
                "bad-step",
                "another sequent",
                change(
                        step("shrink").getResult().getGraph(),
                        graph ->
                                node(graph, "conclusion").getProperties().get(0).setValue("⊥")));
        rule("dropS").setArrow(null);
        assertFault("uses-invalid", "'dropS'", step("sweep"));
    }

    @Test
    public void soIsEachStepOfEachBranch() {
        Step twin = add(find(Derivation.class, "sweep").getRoot().getSteps(), EcoreUtil.copy(step("sweep")));
        Analysis branching = new CheckedDocument(document).analysis();
        assertEquals(List.of(), branching.problems());
        assertEquals(
                2,
                branching
                        .named("sweep")
                        .flatMap(each -> each.as(Definition.OfScript.class))
                        .orElseThrow()
                        .path()
                        .length());
        assertFault(
                "bad-step",
                "does not apply",
                change(twin.getResult().getSteps().get(0), step -> step.setRule(rule("dropS"))));
    }

    @Test
    public void aStepOfAChangedBuiltInRuleMustStillGiveAProof() {
        document = Documents.of("""
                rule project1 { p: AndI(a, b) -> cut  e: AndE1(cut) -> r } => { b = r  w: W(a) }
                term t (a : A, b : A) = fst <a, b>
                rewrite r from t { project1 }
                """);
        Analysis alike = new CheckedDocument(document).analysis();
        assertEquals(List.of(), alike.problems());
        assertTrue(
                alike.named("project1").orElseThrow().notes().get(0).message().contains("differs from the built-in"));
        Documents.all(find(Derivation.class, "r")).stream()
                .filter(each -> each instanceof Node node && "b".equals(node.getName()))
                .forEach(each -> ((Node) each).getProperties().get(0).setValue("B"));
        assertFault("bad-step", "does not prove the same sequent", step("r"));
    }

    @Test
    public void aPropertyOfAnotherToolGetsANote() {
        EObject colour = annotate(node(graph("hall"), "l"), "colour", "red");
        CheckedDocument checked = new CheckedDocument(document);
        assertEquals(List.of(), checked.analysis().problems());
        assertEquals(
                List.of(colour),
                checked.analysis().notes().stream()
                        .map(note -> checked.elementAt(note.span()))
                        .toList());
    }

    @Test
    public void inAFileTheProblemIsOnTheLineOfItsElement() {
        port("hall", "m").setState("dim");
        String text = Xmi.write(document);
        assertTrue(SourceFormat.PORTGRAPH
                .analyse(text)
                .problems()
                .get(0)
                .span()
                .in(text)
                .matches("<ports .*state=\"dim\"/>"));
    }

    private void assertNoProof(String words, EObject place) {
        assertTrue(new CheckedDocument(document)
                .analysis().declarations().stream()
                        .allMatch(each -> each.proof().isEmpty()));
        assertFault("syntax", words, place);
    }
}
