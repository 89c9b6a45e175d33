package org.proofgraph.dsl.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Extents;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.Citable;
import org.proofgraph.logic.proof.Lemma;
import org.proofgraph.logic.term.TermForms;
import org.proofgraph.reduction.Calculus;

/** What the elaborator of one declaration works in: the declarations above it, and where to report. */
final class Context {

    private final Findings findings;
    private final Scope scope;
    private final Set<String> allNames;
    private final Circles circles;
    private final int offset;
    private final Map<String, Lemma> lemmas = new HashMap<>();

    private final Extents extents = new Extents();

    /** @param offset where the declaration starts in its file */
    Context(Findings findings, Scope scope, Set<String> allNames, Circles circles, int offset) {
        this.circles = circles;
        this.findings = findings;
        this.scope = scope;
        this.allNames = allNames;
        this.offset = offset;
    }

    Findings findings() {
        return findings;
    }

    Scope scope() {
        return scope;
    }

    FormulaReader formulas() {
        return new FormulaReader(
                scope.connectives(),
                (message, owner, feature, index) -> report(ProblemCode.SYNTAX, message, span(owner, feature, index)));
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
     * The earlier proof or axiom with this name, or else a problem.
     *
     * @param expected what else the name could have been, such as "a variable"
     */
    Optional<Citable> citable(String name, String expected, Supplier<Span> place) {
        Optional<Citable> builtIn = scope.named(name).isPresent() ? Optional.empty() : TermForms.byName(name);
        return builtIn.or(() -> resolve(
                name,
                expected + " or an earlier declaration",
                place,
                found -> found.proof()
                        .<Citable>map(proof -> lemmas.computeIfAbsent(name, key -> new Lemma(name, proof)))
                        .or(() -> found.as(Definition.OfAxiom.class)
                                .filter(any -> found.problems().isEmpty())
                                .map(Definition.OfAxiom::axiom))));
    }

    /** @param name null for proof graphs, which have no signature to name; then there is none, and no problem */
    Optional<NetSignature> signature(String name, Supplier<Span> place) {
        return Optional.ofNullable(name)
                .flatMap(each -> resolve(
                        each,
                        "a signature",
                        place,
                        found -> found.as(Definition.OfSignature.class)
                                .filter(any -> found.problems().isEmpty())))
                .map(Definition.OfSignature::signature);
    }

    /** What an earlier declaration means here, or else a problem. */
    <T> Optional<T> resolve(
            String name, String expected, Supplier<Span> place, Function<Declaration, Optional<T>> meaning) {
        Optional<Declaration> found = scope.named(name);
        Optional<T> meant = found.flatMap(meaning);
        circles.noteUse(findings.name(), name);
        if (found.isEmpty()) {
            circles.noteUseAhead(name, place.get());
        }
        if (meant.isEmpty()
                && found.filter(each -> each.status() == Declaration.Status.NOT_CHECKED)
                        .isPresent()) {
            report(ProblemCode.LIMIT, "not checked, because '" + name + "' is not", place.get());
        } else if (meant.isEmpty()
                && found.filter(each -> !each.problems().isEmpty()).isPresent()) {
            report(ProblemCode.USES_INVALID, "'" + name + "' cannot be used until it is valid itself", place.get());
        } else if (meant.isEmpty()) {
            report(
                    ProblemCode.UNKNOWN_NAME,
                    "expected " + expected + ", found '" + name + "'" + hint(name),
                    place.get());
        }
        return meant;
    }

    /** What else a name is that does not fit where it stands, as the end of a message. Empty if it is nothing. */
    String hint(String name) {
        Optional<String> signature = scope.valid(Definition.OfSignature.class).values().stream()
                .map(Definition.OfSignature::signature)
                .filter(own -> own.kinds().stream().anyMatch(kind -> kind.name().equals(name)))
                .map(NetSignature::name)
                .findFirst();
        if (scope.named(name).isPresent()) {
            return scope.named(name)
                    .filter(each -> each.problems().isEmpty())
                    .map(each -> ", which is " + each.sort())
                    .orElse(", which is not valid");
        } else if (allNames.contains(name)) {
            return ", which can be used only below its own declaration";
        } else if (Calculus.allRules().names().contains(name)) {
            return ", which is a rule on proofs";
        }
        return signature
                .map(own -> ", which is a kind of " + own + "; that needs 'in " + own
                        + "' after the name of a graph or a rule")
                .orElse("");
    }

    /** Reports a name that is already in the set, and adds one that is not. */
    void requireNew(Set<String> names, String name, String what, Supplier<Span> place) {
        if (!names.add(name)) {
            report(ProblemCode.DUPLICATE_NAME, "there is already " + what + " named '" + name + "'", place.get());
        }
    }

    private Span span(INode node) {
        return extents.of(node).shifted(offset);
    }
}
