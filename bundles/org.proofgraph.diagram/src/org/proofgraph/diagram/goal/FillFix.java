package org.proofgraph.diagram.goal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.Goal;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.layout.Figure;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.diagram.sync.Outcome;
import org.proofgraph.dsl.assist.Fix;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.graph.PortId;

/** The search for a proof, as a quick fix. */
public final class FillFix {

    /** A user is waiting for the list of fixes. */
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private FillFix() {}

    /** None unless the problem is a hole, or an input with no wire, and a proof is found at once. */
    public static List<Fix> of(Analysis analysis, Problem problem) {
        Optional<Declaration> owner = analysis.declarations().stream()
                .filter(each -> problem.code() == ProblemCode.OPEN_PORT
                        && each.problems().contains(problem)
                        && each.source().isPresent())
                .filter(each -> each.drawing()
                        .filter(drawing -> drawing.graph().size() <= Figure.MAX_SIZE)
                        .isPresent())
                .findFirst();
        return owner
                .flatMap(each -> openPort(each, problem).flatMap(port -> fix(DiagramModel.of(analysis, each), port)))
                .stream()
                .toList();
    }

    private static Optional<PortId> openPort(Declaration declaration, Problem problem) {
        return declaration.drawing().orElseThrow().graph().nodesOldestFirst().stream()
                .flatMap(node -> node.ports().stream())
                .filter(port -> port.spec().takes() && !port.isWired())
                .map(PortId::of)
                .filter(port -> declaration
                        .source()
                        .orElseThrow()
                        .place(port)
                        .orElse(declaration.nameSpan())
                        .equals(problem.span()))
                .findFirst();
    }

    private static Optional<Fix> fix(DiagramModel board, PortId port) {
        try {
            Optional<Edit> filling = Inquiry.of(
                            Goal.at(board.exhibit().id(port), board.sketch(Map.of())), PATIENCE, () -> false)
                    .filling();
            return filling.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Fix(
                            "Fill this hole",
                            List.of(Outcome.of(filling.get(), board, Map.of()).change())));
        } catch (RefusedException e) {
            return Optional.empty();
        }
    }
}
