package org.proofgraph.dsl.read;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.Lemma;

/** What the elaborator of one declaration works in: the declarations above it, and where to report. */
final class Context {
    private final Findings findings;
    private final Map<String, Optional<Lemma>> earlier;
    private final Set<String> allNames;
    private final int offset;

    /**
     * @param earlier has no lemma for a declaration that is not valid
     * @param offset where the declaration starts in its file
     */
    Context(Findings findings, Map<String, Optional<Lemma>> earlier, Set<String> allNames, int offset) {
        this.findings = findings;
        this.earlier = earlier;
        this.allNames = allNames;
        this.offset = offset;
    }

    Findings findings() {
        return findings;
    }

    Span span(EObject element) {
        return span(NodeModelUtils.getNode(element));
    }

    Span span(EObject element, EStructuralFeature feature, int index) {
        return span(NodeModelUtils.findNodesForFeature(element, feature).get(index));
    }

    void report(ProblemCode code, String message, Span place) {
        findings.report(code, message, place);
    }

    /**
     * The earlier declaration with this name, or else a problem.
     *
     * @param expected what else the name could have been, such as "a variable"
     */
    Optional<Lemma> lemma(String name, String expected, Supplier<Span> place) {
        if (!earlier.containsKey(name)) {
            report(ProblemCode.UNKNOWN_NAME, "expected " + expected + " or an earlier declaration, found '" + name + "'"
                    + (allNames.contains(name) ? ", which can be used only below its own declaration" : ""),
                    place.get());
        } else if (earlier.get(name).isEmpty()) {
            report(ProblemCode.USES_INVALID, "'" + name + "' cannot be used until it is valid itself", place.get());
        }
        return earlier.getOrDefault(name, Optional.empty());
    }

    /** Reports a name that is already in the set, and adds one that is not. */
    void requireNew(Set<String> names, String name, String what, Supplier<Span> place) {
        if (!names.add(name)) {
            report(ProblemCode.DUPLICATE_NAME, "there is already " + what + " named '" + name + "'", place.get());
        }
    }

    private Span span(INode node) {
        return new Span(node.getOffset(), node.getEndOffset()).shifted(offset);
    }
}
