package org.proofgraph.api.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.proofgraph.api.CheckedDeclaration;
import org.proofgraph.api.CheckedFile;
import org.proofgraph.api.Proofgraph;
import org.proofgraph.api.ProofgraphException;
import org.proofgraph.model.Bridge;
import org.proofgraph.model.Document;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.Port;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.model.PortKind;
import org.proofgraph.model.Rule;
import org.proofgraph.model.RuleMark;
import org.proofgraph.model.Signature;
import org.proofgraph.model.Wire;
import org.proofgraph.testing.Checkout;

/** What a modeller does with the metamodel, EMF and the library, and nothing else. */
public class ModelApiTest {
    private static final PortGraphFactory FACTORY = PortGraphFactory.eINSTANCE;

    @org.junit.Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void aRuleBuiltWithEmfRewritesANet() throws ProofgraphException {
        CheckedFile file = Proofgraph.check(flipping());
        assertTrue(file.isValid());
        CheckedDeclaration net = file.named("chain").orElseThrow();
        assertEquals(
                List.of(List.of("Not", "On")),
                net.apply("flip").stream().map(ModelApiTest::kinds).toList());
        assertEquals(List.of("Not", "On"), kinds(net.normalize(10)));
        assertThrows(ProofgraphException.class, () -> net.apply("beta"));
        assertThrows(ProofgraphException.class, () -> net.normalize(0));
    }

    @Test
    public void itIsSavedByEmfAndUsedByAScript() throws IOException {
        Proofgraph.registerWithEmf();
        Path root = folder.getRoot().toPath();
        Resource resource = new ResourceSetImpl()
                .createResource(
                        URI.createFileURI(root.resolve("gates.portgraph").toString()));
        resource.getContents().add(flipping());
        resource.save(null);
        CheckedFile file = Proofgraph.check(Files.writeString(root.resolve("main.proof"), """
                import "gates.portgraph"
                graph done in Gates { on: On(w)  not: Not(w, _) }
                rewrite once from chain { flip } to done
                rewrite twice from chain { flip  flip }
                """));
        assertEquals(
                List.of(true, true, true, false),
                file.declarations().stream().map(CheckedDeclaration::isValid).toList());
    }

    @Test
    public void aRuleOnProofsIsCheckedToKeepTheFormulasAndThenNormalises() throws ProofgraphException {
        Document document = Proofgraph.check("""
                axiom Wrap (a : A) : ~~A
                axiom Unwrap (n : ~~A) : A
                term t (a : A) = Unwrap (Wrap ((\\x. x) a))
                """).document();
        Signature proofs = document.getSignatures().get(0);
        Rule rule = rule("unwrap", document, proofs);
        List<Port> wrap = node(rule.getLeft(), "Wrap");
        List<Port> unwrap = node(rule.getLeft(), "Unwrap");
        connect(wrap.get(1), unwrap.get(0));
        Wire wire = FACTORY.createWire();
        wire.setSource(wrap.get(0));
        wire.setTarget(unwrap.get(1));
        rule.getArrow().getWires().add(wire);
        assertEquals("Unwrap (Wrap a)", named(document, "t").normalForm(10));
        rule.getMarks().add(RuleMark.AUTOMATIC);
        assertEquals("a", named(document, "t").normalForm(10));
        assertEquals(List.of("Unwrap", "Wrap"), named(document, "t").axioms());
        assertEquals(List.of(), named(document, "t").normalize(10).axioms());

        rule.getArrow().getWires().clear();
        List<Port> again = node(rule.getRight(), "Wrap");

        bridge(rule, wrap.get(0), again.get(0));
        bridge(rule, unwrap.get(1), again.get(1));
        var problem = named(document, "unwrap").problems().get(0);
        assertEquals(List.of("bad-rule", Optional.of(rule)), List.of(problem.code(), problem.element()));
    }

    @Test
    public void theResultOfAStepIsChecked() throws ProofgraphException {
        CheckedDeclaration term = Proofgraph.check("""
                rule wrong { p: AndI(a, b) -> cut  e: AndE1(cut) -> r } => { b = r  w: W(a) }
                term t (a : A, b : B) = fst <a, b>
                """).named("t").orElseThrow();
        assertEquals(Optional.of("A, B ⊢ A"), term.apply("project1").get(0).sequent());
        assertEquals("bad-step", term.apply("wrong").get(0).problems().get(0).code());
    }

    /** The left side of this rule has two outputs, and so is no proof on its own, which the fast path needs. */
    @Test
    public void aNormalFormIsFoundWithRulesThatNeedTheGeneralEngine() throws ProofgraphException {
        CheckedFile file = Proofgraph.check("""
                axiom Id (a : A) : A
                axiom Rain : R
                rule push { i: Id(a) -> x  c: C(x) -> l, r } => { d: C(a) -> l, r }
                term t (a : A) = let b = Id a in <b, b>
                """);
        assertTrue(file.isValid());
        assertTrue(file.named("t").orElseThrow().normalForm(100).matches("⟨(Id )?a, (Id )?a⟩"));
        assertEquals(
                "inconsistent", file.named("Rain").orElseThrow().notes().get(0).code());
    }

    @Test
    public void aDeclarationsDocumentHasWhatItNeedsAndNoMore() throws ProofgraphException {
        CheckedFile file = Proofgraph.check("""
                signature S { K(!p) }
                rule r in S { k: K(w) } => { w = _ }
                graph g in S { k: K(_) }
                axiom Lem : A | ~A
                axiom Raa (h : ~~A) : A
                term t : B | ~B = Lem
                strategy s = id
                """);
        assertEquals(List.of("S", "g", "r"), names(file.named("g").orElseThrow().document()));
        assertEquals(List.of("Lem", "t"), names(file.named("t").orElseThrow().document()));
        assertEquals(List.of("S", "Lem", "Raa", "g", "t", "r"), names(file.document()));
        assertThrows(
                ProofgraphException.class, () -> file.named("s").orElseThrow().document());
    }

    @Test
    public void checkingLeavesADocumentAloneAndIsDoneWithIt() throws ProofgraphException {
        Document document = flipping();
        Document before = EcoreUtil.copy(document);
        CheckedDeclaration net = named(document, "chain");
        assertTrue(EcoreUtil.equals(before, document));
        document.getSignatures().get(0).getKinds().forEach(kind -> kind.setName("Gone"));
        document.getRules().get(0).getLeft().getNodes().clear();
        assertTrue(Proofgraph.check(net.normalize(10).document()).isValid());
    }

    @Test
    public void theDiagnosticianGivesOurProblemsAtTheirElements() throws ProofgraphException {
        Document document = Proofgraph.check("term swap (p : A & B) : B & A = <snd p, fst p>\nterm i = \\x. x")
                .document();
        assertEquals(Diagnostic.OK, Diagnostician.INSTANCE.validate(document).getSeverity());
        PortGraph swap = document.getGraphs().get(0);
        swap.getNodes().get(1).getProperties().get(0).setValue("A & B");
        for (EObject validated : List.of(document, swap)) {
            List<Diagnostic> found = Diagnostician.INSTANCE.validate(validated).getChildren();
            assertEquals(named(document, "swap").problems().size(), found.size());
            assertEquals(
                    List.of(Diagnostic.ERROR, "org.proofgraph", "mismatch"),
                    List.of(
                            found.get(0).getSeverity(),
                            found.get(0).getSource(),
                            found.get(0).getData().get(1)));
            assertSame(swap, ((Node) found.get(0).getData().get(0)).eContainer());
        }
        assertEquals(
                Diagnostic.OK,
                Diagnostician.INSTANCE.validate(document.getGraphs().get(1)).getSeverity());
        assertFalse(Diagnostician.INSTANCE.validate(document, null, new HashMap<>()));
    }

    @Test
    public void theCalculusAndSavedFilesAreOrdinaryResources() {
        Proofgraph.registerWithEmf();
        Document calculus = load(URI.createURI(Proofgraph.CALCULUS_URI));
        assertTrue(EcoreUtil.equals(Proofgraph.calculus(), calculus));
        assertTrue(names(calculus).contains("beta"));
        for (Document document :
                List.of(calculus, sample("version-1/graphs.portgraph"), sample("version-2/all.portgraph"))) {
            assertEquals(List.of(), Diagnostician.INSTANCE.validate(document).getChildren());
        }
    }

    /** Off into two Nots, with a rule that turns a Not of Off into On. */
    private static Document flipping() {
        Document document = FACTORY.createDocument();
        document.setFormatVersion(2);
        Signature gates = FACTORY.createSignature();
        gates.setName("Gates");
        gates.getKinds().addAll(List.of(kind("Off", "out"), kind("On", "out"), kind("Not", "input", "out")));
        document.getSignatures().add(gates);

        Rule flip = rule("flip", document, gates);
        List<Port> not = node(flip.getLeft(), "Not");
        connect(node(flip.getLeft(), "Off").get(0), not.get(0));
        bridge(flip, not.get(1), node(flip.getRight(), "On").get(0));

        PortGraph chain = graph("chain", gates);
        List<Port> first = node(chain, "Not");
        connect(node(chain, "Off").get(0), first.get(0));
        connect(first.get(1), node(chain, "Not").get(0));
        document.getGraphs().add(chain);
        return document;
    }

    private static NodeKind kind(String name, String... ports) {
        NodeKind kind = FACTORY.createNodeKind();
        kind.setName(name);
        for (String each : ports) {
            PortKind port = FACTORY.createPortKind();
            port.setName(each);
            kind.getPorts().add(port);
        }
        return kind;
    }

    private static PortGraph graph(String name, Signature signature) {
        PortGraph graph = FACTORY.createPortGraph();
        graph.setName(name);
        graph.setSignature(signature);
        return graph;
    }

    private static Rule rule(String name, Document document, Signature signature) {
        Rule rule = FACTORY.createRule();
        rule.setName(name);
        rule.setLeft(graph("left", signature));
        rule.setRight(graph("right", signature));
        rule.setArrow(FACTORY.createArrowNode());
        document.getRules().add(rule);
        return rule;
    }

    /** Adds a node, under a name that the other side of a rule does not have, and gives its ports. */
    private static List<Port> node(PortGraph graph, String kindName) {
        NodeKind kind = graph.getSignature().getKinds().stream()
                .filter(each -> kindName.equals(each.getName()))
                .findFirst()
                .orElseThrow();
        Node node = FACTORY.createNode();
        node.setName(graph.getName() + graph.getNodes().size());
        node.setLabel(kind);
        for (PortKind label : kind.getPorts()) {
            Port port = FACTORY.createPort();
            port.setLabel(label);
            node.getPorts().add(port);
        }
        graph.getNodes().add(node);
        return node.getPorts();
    }

    private static void connect(Port source, Port target) {
        Edge edge = FACTORY.createEdge();
        edge.setSource(source);
        edge.setTarget(target);
        ((PortGraph) source.eContainer().eContainer()).getEdges().add(edge);
    }

    private static void bridge(Rule rule, Port source, Port target) {
        Bridge bridge = FACTORY.createBridge();
        bridge.setSource(source);
        bridge.getTargets().add(target);
        rule.getArrow().getBridges().add(bridge);
    }

    private static CheckedDeclaration named(Document document, String name) {
        return Proofgraph.check(document).named(name).orElseThrow();
    }

    private static List<String> names(Document document) {
        return Proofgraph.check(document).declarations().stream()
                .map(CheckedDeclaration::name)
                .toList();
    }

    private static List<String> kinds(CheckedDeclaration net) {
        try {
            return net.document().getGraphs().get(0).getNodes().stream()
                    .map(node -> node.getLabel().getName())
                    .sorted()
                    .toList();
        } catch (ProofgraphException e) {
            throw new AssertionError(e);
        }
    }

    private static Document sample(String name) {
        return load(URI.createFileURI(
                Checkout.ROOT.resolve("tests/samples").resolve(name).toString()));
    }

    private static Document load(URI uri) {
        return (Document)
                new ResourceSetImpl().getResource(uri, true).getContents().get(0);
    }
}
