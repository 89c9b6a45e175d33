package org.proofgraph.dsl.xmi;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.TypedKind;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.NodeRole;
import org.proofgraph.model.Signature;
import org.proofgraph.rewrite.emf.ModelException;
import org.proofgraph.rules.CalculusModel;
import org.proofgraph.rules.Connectives;
import org.proofgraph.rules.Kinds;

/** A document's copy of the signature of the calculus. It is compared with ours, and ours is then used in its place. */
public final class ProofSignature {
    private ProofSignature() {}

    /** A net may have any names for its signature and its kinds, so the kind of its free ports tells it apart. */
    public static boolean is(Signature signature) {
        return signature.getKinds().stream().noneMatch(kind -> isBoundary(kind, Kinds.FREE))
                && (CalculusModel.SIGNATURE_NAME.equals(signature.getName())
                        || signature.getKinds().stream().anyMatch(kind -> isBoundary(kind, Kinds.CONCLUSION)));
    }

    /** The connective of the calculus that this is a true copy of. */
    public static Optional<Connective> builtIn(org.proofgraph.model.Connective model) {
        return Connectives.ALL.stream()
                .filter(ours -> ours.name().equals(model.getName())
                        && ours.spellings().equals(model.getSpellings())
                        && ours.fixity().name().equals(model.getFixity().name())
                        && ours.precedence() == model.getPrecedence())
                .findFirst();
    }

    /**
     * The one of our kinds that another is a true copy of.
     *
     * @param bare whether the copy may lack the schemes and the scopes, as in format 1
     */
    static Kind original(Kind copy, List<Kind> ours, boolean bare, EObject place) throws ModelException {
        Kind kind = ours.stream()
                .filter(each -> each.name().equals(copy.name()))
                .findFirst()
                .orElseThrow(() -> new ModelException(
                        "expected an axiom or one of the kinds " + ours + ", found '" + copy + "'", place));
        String intro = "the built-in kind " + kind + " has ";
        ModelException.require(copy.role() == kind.role(), intro + "the role " + kind.role(), place);
        ModelException.require(
                copy.ports().size() == kind.ports().size(), intro + kind.ports().size() + " ports", place);
        for (int i = 0; i < kind.ports().size(); i++) {
            PortSpec port = kind.ports().get(i);
            PortSpec theirs = copy.ports().get(i);
            ModelException.require(
                    port.equals(bare && port.inside() ? theirs.asInside() : theirs),
                    intro + "another port in the place of " + theirs.name(),
                    place);
            Optional<Formula> scheme = scheme(kind, port);
            Optional<Formula> copied = scheme(copy, theirs);
            ModelException.require(
                    copied.equals(scheme) || bare && copied.isEmpty(),
                    intro + describe(scheme) + " at its port " + port.name() + ", but this copy has " + describe(copied)
                            + "; add a rule of inference as an axiom",
                    place);
        }
        return kind;
    }

    /** Takes from the copy of a built-in kind what format 1 cannot say. */
    static void makeBare(NodeKind kind) {
        kind.getAttributes().clear();
        kind.getPorts().forEach(port -> {
            port.setScheme(null);
            port.setInside(false);
        });
    }

    private static Optional<Formula> scheme(Kind kind, PortSpec port) {
        return kind instanceof TypedKind typed ? typed.schemeAt(port) : Optional.empty();
    }

    private static String describe(Optional<Formula> scheme) {
        return scheme.map(formula -> "the scheme " + formula).orElse("no scheme");
    }

    private static boolean isBoundary(NodeKind model, Kind kind) {
        return model.getRole() == NodeRole.BOUNDARY && kind.name().equals(model.getName());
    }
}
