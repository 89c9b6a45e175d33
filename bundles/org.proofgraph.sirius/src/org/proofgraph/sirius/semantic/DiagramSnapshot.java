package org.proofgraph.sirius.semantic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.RewriteEdits;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.Diagnosis;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.graph.Flow;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.reduction.Rulebook;

/**
 * All that the viewpoint shows of a model. Making one checks and lays out, so it is slow.
 *
 * @param problems the core's, at the port that each is blamed on, or at each along a cycle or an escape
 * @param rules those that apply at each shape
 */
public record DiagramSnapshot(
        DiagramModel model,
        Style style,
        Scene scene,
        Diagnosis diagnosis,
        Map<PortId, Flaw<PortId>> problems,
        Map<Long, Set<String>> rules) {

    /** @throws TooLargeException if the drawing is too large to lay out */
    public static DiagramSnapshot of(DiagramModel model, Style style, Optional<Scene> earlier) {
        Map<Long, Set<String>> rules;
        try {
            rules = RewriteEdits.rulesByNode(
                    model.workingCopy(Map.of()), model.analysis().scope().rulebook());
        } catch (RefusedException e) {
            rules = Map.of();
        }
        return new DiagramSnapshot(
                model,
                style,
                SceneBuilder.build(model.layoutInput(), style, earlier),
                Diagnosis.of(model),
                problems(model),
                rules);
    }

    /** The rules of the calculus, and those of the file. */
    public Rulebook rulebook() {
        return model.analysis().scope().rulebook();
    }

    /** The snapshot of the same drawing after an edit of it or of its text. */
    public DiagramSnapshot followedBy(DiagramModel next) {
        boolean released = !next.isPlacedByHand() && model.isPlacedByHand();
        return of(next, style, released ? Optional.empty() : Optional.of(scene));
    }

    /** A problem that only the text has, such as an unknown name, goes to the conclusion. */
    private static Map<PortId, Flaw<PortId>> problems(DiagramModel model) {
        LayoutInput layoutInput = model.layoutInput();
        Map<PortId, Flaw<PortId>> problems = new HashMap<>();
        BiConsumer<Flaw<?>, PortId> blame = (flaw, port) -> problems.putIfAbsent(
                layoutInput.id(port),
                new Flaw<>(flaw.code(), Diagnosis.sentence(flaw.message()), layoutInput.id(port)));
        if (model.lock().isPresent() && !model.declaration().problems().isEmpty()) {
            Problem first = model.declaration().problems().get(0);
            blame.accept(
                    new Flaw<>(first.code(), first.message(), first),
                    PortId.of(ProofGraphs.conclusion(layoutInput.drawing().graph())));
        }
        if (model.declaration().status() == Declaration.Status.INVALID) {
            boolean escapes = new Flow(layoutInput.drawing().graph()).escape().isPresent();
            for (Flaw<List<PortId>> flaw :
                    Criterion.check(layoutInput.drawing()).flaws()) {
                flaw.at().stream()
                        .limit(
                                flaw.code() == ProblemCode.CYCLE || escapes
                                        ? flaw.at().size()
                                        : 1)
                        .forEach(port -> blame.accept(flaw, port));
            }
        }
        return problems;
    }
}
