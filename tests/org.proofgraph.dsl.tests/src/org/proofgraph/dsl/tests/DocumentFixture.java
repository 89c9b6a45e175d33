package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.proofgraph.dsl.read.CheckedDocument;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.model.AtomScheme;
import org.proofgraph.model.Derivation;
import org.proofgraph.model.Document;
import org.proofgraph.model.Named;
import org.proofgraph.model.Node;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.Port;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.model.Rule;
import org.proofgraph.model.Step;
import org.proofgraph.rewrite.emf.SignatureModel;

/** Gives a test a good document to spoil, and finds its parts by name. */
public abstract class DocumentFixture {
    static final PortGraphFactory FACTORY = PortGraphFactory.eINSTANCE;
    static final Document GOOD = Documents.of(Documents.EVERYTHING);

    Document document = EcoreUtil.copy(GOOD);

    /** The document is made good again afterwards. */
    void assertFault(String code, String words, EObject place) {
        CheckedDocument checked = new CheckedDocument(document);
        List<Problem> problems = checked.analysis().problems();
        assertTrue(
                problems.toString(),
                problems.stream()
                        .anyMatch(problem -> code.equals(problem.code().id())
                                && problem.message().contains(words)
                                && checked.elementAt(problem.span()) == place));
        boolean bare = document.getGraphs().isEmpty();
        document = EcoreUtil.copy(GOOD);
        if (bare) {
            Stream.of(document.getGraphs(), document.getRules(), document.getDerivations())
                    .forEach(List::clear);
        }
    }

    <T extends Named> T find(Class<T> type, String name) {
        return Documents.find(document, type, name);
    }

    PortGraph graph(String name) {
        return find(PortGraph.class, name);
    }

    Rule rule(String name) {
        return find(Rule.class, name);
    }

    NodeKind kind(String name) {
        return find(NodeKind.class, name);
    }

    Port port(String graph, String node) {
        return node(graph(graph), node).getPorts().get(0);
    }

    Step step(String derivation) {
        return find(Derivation.class, derivation).getRoot().getSteps().get(0);
    }

    static Node node(PortGraph graph, String name) {
        return Documents.find(graph, Node.class, name);
    }

    static AtomScheme atom(String name) {
        return rename(FACTORY.createAtomScheme(), name);
    }

    static EObject annotate(org.proofgraph.model.Annotated element, String key, String value) {
        SignatureModel.annotate(element, Map.of(key, value));
        return element.getProperties().get(element.getProperties().size() - 1);
    }

    static <T extends Named> T rename(T element, String name) {
        element.setName(name);
        return element;
    }

    static <T> T add(List<? super T> list, T element) {
        list.add(element);
        return element;
    }

    static <T> T change(T element, Consumer<T> edit) {
        edit.accept(element);
        return element;
    }
}
