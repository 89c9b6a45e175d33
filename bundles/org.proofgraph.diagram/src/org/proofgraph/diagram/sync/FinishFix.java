package org.proofgraph.diagram.sync;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.layout.Figure;
import org.proofgraph.dsl.assist.Fix;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.logic.ProblemCode;

/** {@link Edit.Finish} as a quick fix. */
public final class FinishFix {

    private FinishFix() {}

    /** None unless the problem is one that bookkeeping mends. */
    public static List<Fix> of(Analysis analysis, Problem problem) {
        Optional<Declaration> owner = analysis.declarations().stream()
                .filter(each -> each.drawing()
                        .filter(drawing -> drawing.graph().size() <= Figure.MAX_SIZE)
                        .isPresent())
                .filter(each -> each.problems().contains(problem))
                .findFirst();
        if (owner.isEmpty() || problem.code() != ProblemCode.OPEN_PORT && problem.code() != ProblemCode.SCOPE) {
            return List.of();
        }
        try {
            Outcome outcome = Outcome.of(new Edit.Finish(), DiagramModel.of(analysis, owner.get()), Map.of());
            boolean mended = outcome.board().declaration().problems().stream()
                    .noneMatch(left -> left.message().equals(problem.message()));
            return mended
                    ? List.of(new Fix("Add the missing W nodes, s nodes and doors", List.of(outcome.change())))
                    : List.of();
        } catch (RefusedException e) {
            return List.of();
        }
    }
}
