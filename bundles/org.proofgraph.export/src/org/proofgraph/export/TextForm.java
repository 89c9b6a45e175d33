package org.proofgraph.export;

import java.util.Optional;
import org.proofgraph.dsl.print.DerivationPrinter;
import org.proofgraph.dsl.print.GraphPrinter;
import org.proofgraph.dsl.print.TermPrinter;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.derivation.GraphToDerivation;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.GraphToTerm;

/** The three forms of declaration. */
public enum TextForm {
    TERM,
    PROOF,
    GRAPH;

    /**
     * A drawing with no lemma nodes, as a declaration of this form. Only a graph can hold one that is not a proof.
     *
     * @param proof the drawing as the criterion accepted it, if it did
     * @throws TooLargeException if the text would be too long
     */
    public String print(String name, ProofStructure drawing, Optional<Proof> proof) throws NotExportableException {
        if (this == GRAPH) {
            return GraphPrinter.declaration(name, proof.map(ProofStructure::of).orElse(drawing));
        }
        if (proof.isEmpty()) {
            throw new NotExportableException(
                    "only a graph can hold " + (drawing.isNet() ? "a net" : "what is not yet a proof"));
        }
        if (this == TERM) {
            return TermPrinter.declaration(name, GraphToTerm.withSharing(proof.get()));
        }
        if (!proof.get().statement().typed()) {
            throw new NotExportableException("an untyped declaration has no derivation");
        }
        return DerivationPrinter.declaration(name, GraphToDerivation.read(proof.get()));
    }
}
