package org.proofgraph.dsl.xmi;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.NodeLabel;
import org.proofgraph.model.Signature;
import org.proofgraph.rewrite.emf.GraphReader;
import org.proofgraph.rewrite.emf.ModelException;

/**
 * What the kinds of a valid signature of a document stand for.
 *
 * @param net empty for the signature of proofs
 * @param kinds lacks only the axioms that are not valid
 */
public record KindTable(Signature model, Optional<NetSignature> net, Map<NodeKind, Kind> kinds)
        implements GraphReader.KindLookup {

    @Override
    public Kind kind(NodeLabel label, EObject user) throws ModelException {
        Kind kind = label instanceof NodeKind constant ? kinds.get(constant) : null;
        if (kind != null) {
            return kind;
        } else if (label != null && label.eContainer() == model) {
            throw notValid(label.getName(), user);
        }
        throw new ModelException(
                "expected a kind of the signature " + model.getName() + ", found "
                        + (label == null
                                ? "none"
                                : (label instanceof NodeKind ? "another's kind '" : "the variable '") + label.getName()
                                        + "'"),
                user);
    }

    /** For an element that needs a declaration which has a problem. */
    public static ModelException notValid(String name, EObject user) {
        return new ModelException(
                ModelException.Reason.USES_INVALID, "'" + name + "' cannot be used until it is valid itself", user);
    }
}
