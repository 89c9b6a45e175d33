package org.proofgraph.reduction;

import java.util.List;
import java.util.Optional;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.proof.Verdict;
import org.proofgraph.rewrite.path.PathReplayer;

/**
 * What is known of the graph that a step has made. That the step is a match of its rule is not in doubt: a
 * {@link PathReplayer} matches it again to take it.
 *
 * @param reason for a wrong step, what is wrong
 */
public record StepCheck(Status status, String reason, Optional<Proof> proof) {

    /** In all but the last, the interface is kept. */
    public enum Status {
        /** It proves the same sequent, or is a well-formed term or net. */
        SOUND,
        /** It has an ε or a δ, which only the rules of the calculus have brought about. */
        IN_PROGRESS,
        /** It has an ε or a δ after a user's rule, so nothing vouches for it. */
        UNCHECKED,
        WRONG
    }

    /** @param doubtful whether a user's rule has been used since the last sound graph */
    public static StepCheck of(ProofStructure start, Graph result, boolean doubtful) {
        if (!ids(result.boundary()).equals(ids(start.graph().boundary()))) {
            return new StepCheck(Status.WRONG, "the interface has changed", Optional.empty());
        }
        Verdict verdict = Criterion.check(start.with(result));
        if (verdict instanceof Verdict.Invalid) {
            return new StepCheck(
                    Status.WRONG,
                    (start.isNet()
                                    ? ""
                                    : start.statement().typed()
                                            ? "the result does not prove the same sequent: "
                                            : "the result is not a term: ")
                            + verdict.flaws().get(0).message(),
                    Optional.empty());
        }
        return new StepCheck(
                !(verdict instanceof Verdict.InProgress)
                        ? Status.SOUND
                        : doubtful ? Status.UNCHECKED : Status.IN_PROGRESS,
                "",
                verdict.proof());
    }

    private static List<Long> ids(List<Node> nodes) {
        return nodes.stream().map(Node::id).toList();
    }
}
