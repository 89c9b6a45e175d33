package org.proofgraph.dsl.source;

import java.util.List;
import java.util.Optional;

import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.logic.proof.Proof;

/**
 * A declaration of a file, checked.
 *
 * @param name empty for text that is no declaration at all
 * @param drawing empty if the text is too broken to give one
 * @param source present for a drawing, unless it is of a {@code .lam} file
 * @param proof present exactly if the declaration is valid
 */
public record Declaration(String name, Span span, Span nameSpan, Optional<Drawing> drawing, Optional<SourceMap> source,
        Optional<Proof> proof, List<Problem> problems) {

    /** What checking found. */
    public enum Status { VALID, INVALID, IN_PROGRESS, NOT_CHECKED }

    public Declaration {
        problems = List.copyOf(problems);
        if (proof.isPresent() != problems.isEmpty()) {
            throw new IllegalArgumentException("A declaration has either a proof or a problem");
        }
    }

    public Status status() {
        if (proof.isPresent()) {
            return Status.VALID;
        }
        if (problems.stream().allMatch(problem -> problem.code() == ProblemCode.IN_PROGRESS)) {
            return Status.IN_PROGRESS;
        }
        return problems.stream().allMatch(problem -> problem.code() == ProblemCode.LIMIT) ? Status.NOT_CHECKED
                : Status.INVALID;
    }

    /** The graph with no lemma nodes, if it may be rewritten: a proof, or a step in progress. */
    public Optional<Drawing> reducible() {
        return proof.map(Proof::drawing).or(() -> drawing.filter(any -> status() == Status.IN_PROGRESS));
    }
}
