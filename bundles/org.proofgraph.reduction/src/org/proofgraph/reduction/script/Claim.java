package org.proofgraph.reduction.script;

import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.GraphToTerm;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.TermToGraph;

/** What a script claims that a graph has become. */
public sealed interface Claim {

    /** The declaration that says so. */
    String name();

    /** @throws TooLargeException if a term is too large to compare */
    boolean isMetBy(ProofStructure state);

    /** A {@code graph}: to fit it is to be isomorphic to it. */
    record Shape(String name, Graph graph) implements Claim {

        @Override
        public boolean isMetBy(ProofStructure state) {
            return Isomorphism.exists(state.graph(), graph);
        }
    }

    /** A {@code term} or a {@code proof}: to fit it is to read back as it, up to renaming. */
    record Reading(String name, Proof proof) implements Claim {

        @Override
        public boolean isMetBy(ProofStructure state) {
            return Criterion.check(state)
                    .proof()
                    .filter(own -> Isomorphism.exists(canonical(own), canonical(proof)))
                    .isPresent();
        }

        /** The translation forgets the names of variables, and nothing else. */
        private static Graph canonical(Proof proof) {
            OpenTerm term = GraphToTerm.unshared(proof);
            return TermToGraph.translate(new OpenTerm(term.statement().nonlinear(), term.hypotheses(), term.body()))
                    .graph();
        }
    }
}
