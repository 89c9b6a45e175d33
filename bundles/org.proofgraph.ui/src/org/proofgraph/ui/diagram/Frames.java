package org.proofgraph.ui.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.gesture.Stage;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.reduce.Outlook;
import org.proofgraph.diagram.reduce.Standpoint;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.Diagnosis;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.diagram.tree.ReadBack;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.model.NodeRole;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.Rulebook;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.ReductionTree;
import org.proofgraph.rewrite.tactic.Tactic;

/** Reduces, checks and lays out, to make the frames of a subject that has a graph. It is not for the UI thread. */
record Frames(Subject subject, Style style, Calculus calculus) {

    private static final String REDUCED = "This is a reduction, not the text. Restart to edit the drawing.";
    private static final String SCRIPTED = "This is a step of a script, and is not drawn in.";

    /** With a new derivation tree. */
    Drawn fresh(DiagramModel board, Optional<Scene> guide) {
        return new Drawn(board, false, frame(board, start(board), guide), subject.meaning(), strategies(board));
    }

    /**
     * @param earlier what was last drawn of the declaration
     * @param staying whether that is on show, so that the position in its tree is kept
     */
    Drawn after(Optional<Drawn> earlier, boolean staying, List<Motion> motions, LongPredicate proceed) {
        Declaration declaration = subject.drawn().orElseThrow();
        DiagramModel board = earlier.filter(drawn -> subject.script().isEmpty() && !drawn.scripted())
                .map(drawn -> drawn.board().followedBy(subject.analysis(), declaration))
                .orElseGet(() -> DiagramModel.of(subject.analysis(), declaration));
        Object meaning = subject.meaning();
        Optional<Drawn> kept = earlier.filter(drawn -> drawn.meaning().equals(meaning));
        Optional<ReductionCursor> excursion = kept.flatMap(
                        drawn -> drawn.frame().excursion())
                .map(old -> staying ? old : onScript(old.at(0)))
                .or(() -> start(board));
        for (Motion motion : motions) {
            excursion = excursion.map(from -> motion.from(from, proceed));
        }
        long steps = excursion.map(ReductionCursor::position).orElse(0L);
        // A jump of many steps leaves too little of the old picture to keep to, and a return to the start is tidy.
        Optional<Scene> guide = earlier.filter(drawn -> Math.abs(drawn.frame().steps() - steps) <= 1
                        && (steps > 0 || drawn.frame().steps() == 0))
                .filter(drawn -> drawn.frame().stage().style().equals(style)
                        || !board.exhibit().places().isEmpty())
                .flatMap(drawn -> drawn.guideFor(board));
        return new Drawn(
                board,
                subject.script().isPresent(),
                frame(board, excursion, guide),
                meaning,
                kept.map(Drawn::strategies).orElseGet(() -> strategies(board)));
    }

    private Optional<ReductionCursor> start(DiagramModel board) {
        Rulebook rules = subject.script()
                .map(Definition.OfScript::rules)
                .orElseGet(() -> subject.analysis().scope().rulebook());
        return board.declaration()
                .reducible()
                .map(drawing -> onScript(ReductionCursor.of(
                        new ReductionTree(drawing, rules),
                        subject.script().isEmpty()
                                && !board.exhibit().drawing().lemmas().isEmpty())));
    }

    /** From the root, to the step that the cursor is on. */
    private ReductionCursor onScript(ReductionCursor atRoot) {
        return subject.script()
                .map(script -> atRoot.taking(script.trail().steps()).at(subject.scriptSteps()))
                .orElse(atRoot);
    }

    private Map<String, Tactic> strategies(DiagramModel board) {
        Map<String, Tactic> strategies = new LinkedHashMap<>();
        (subject.script().isPresent()
                        ? subject.analysis().scopeOf(subject.declaration())
                        : subject.analysis().scope())
                .valid(Definition.OfStrategy.class)
                .forEach((name, strategy) -> {
                    if (strategy.signature().equals(board.exhibit().drawing().signature())) {
                        strategies.put(name, strategy.tactic());
                    }
                });
        return strategies;
    }

    private Frame frame(DiagramModel board, Optional<ReductionCursor> excursion, Optional<Scene> guide) {
        Diagnosis diagnosis = Diagnosis.of(board);
        Optional<Standpoint> standpoint = excursion.map(each -> Standpoint.of(each, board));
        Optional<Outlook> outlook = standpoint.map(each -> Outlook.of(each, calculus));
        boolean asWritten = subject.script().isEmpty()
                && excursion.map(ReductionCursor::position).orElse(0L) == 0;
        boolean canStep = outlook.filter(Outlook::canStep).isPresent();
        Marks marks = outlook.flatMap(Outlook::next)
                .map(redex -> new Marks(Set.of(), Set.of(), standpoint.get().shapes(redex)))
                .or(() -> standpoint.flatMap(Standpoint::faults))
                .orElse(diagnosis.marks());
        Report report = new Report(
                headline(diagnosis, standpoint),
                falseStep(excursion).or(() -> outlook.map(Outlook::words)).orElse(diagnosis.detail()),
                Optional.of(DiagramCommand.FINISH).filter(any -> diagnosis.needsBookkeeping()));
        try {
            LayoutInput exhibit =
                    asWritten ? board.exhibit() : standpoint.orElseThrow().exhibit();
            Scene scene = SceneBuilder.build(exhibit, style, guide);
            Stage stage = asWritten
                    ? Stage.of(board, scene, marks, style)
                    : Stage.locked(
                            Optional.of(exhibit),
                            scene,
                            marks,
                            style,
                            subject.script().isPresent() ? SCRIPTED : REDUCED);
            return new Frame(
                    stage.with(
                            standpoint.map(each -> each.badges(calculus, scene)).orElse(List.of())),
                    report,
                    standpoint,
                    canStep,
                    () -> asWritten ? readBack(board) : readBack(standpoint.orElseThrow()));
        } catch (TooLargeException e) {
            String reason = "Not drawn: " + e.getMessage() + ".";
            String census = census((asWritten
                            ? board.exhibit().drawing()
                            : standpoint.orElseThrow().drawing())
                    .graph());
            return new Frame(
                    Stage.locked(Optional.empty(), Scene.EMPTY, Marks.NONE, style, reason),
                    new Report(report.headline(), "Too large to draw: " + census + ". " + report.detail()),
                    standpoint,
                    canStep,
                    () -> ReadBack.none(reason));
        }
    }

    /** The number of nodes of each kind, the commonest first. */
    private static String census(Graph graph) {
        return graph.nodes().stream()
                .filter(node -> !node.has(NodeRole.BOUNDARY))
                .collect(Collectors.groupingBy(node -> node.kind().symbol(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(entry -> String.format(Locale.ROOT, "%,d %s", entry.getValue(), entry.getKey()))
                .collect(Collectors.joining(", "));
    }

    /** What the start proves is not said of a state that may not prove it. */
    private String headline(Diagnosis diagnosis, Optional<Standpoint> standpoint) {
        StepCheck.Status status = standpoint.map(each -> each.check().status()).orElse(StepCheck.Status.SOUND);
        if (status == StepCheck.Status.WRONG || status == StepCheck.Status.UNCHECKED) {
            return status == StepCheck.Status.WRONG ? "Not a proof" : "Unchecked";
        }
        if (subject.script().isEmpty()) {
            return diagnosis.headline();
        }
        return switch (subject.declaration().status()) {
            case VALID -> "The script holds";
            case INVALID -> subject.declaration().isUnfinished() ? "Unfinished" : "The script does not hold";
            case IN_PROGRESS, NOT_CHECKED -> "Unchecked";
        };
    }

    /** What is wrong with a script, while the diagram is at the last state that it reaches. */
    private Optional<String> falseStep(Optional<ReductionCursor> excursion) {
        return subject.script()
                .filter(script -> !subject.declaration().problems().isEmpty()
                        && excursion
                                .orElseThrow()
                                .current()
                                .trail()
                                .steps()
                                .equals(script.trail().steps()))
                .map(any -> subject.firstProblem());
    }

    private static ReadBack readBack(Standpoint standpoint) {
        return standpoint.drawing().isNet()
                ? ReadBack.OF_NET
                : standpoint.check().proof().map(ReadBack::of).orElse(ReadBack.none("This step is not a proof."));
    }

    private static ReadBack readBack(DiagramModel board) {
        try {
            return ReadBack.of(board.sketch(Map.of()));
        } catch (RefusedException e) {
            return board.declaration().proof().map(ReadBack::of).orElse(ReadBack.none(e.getMessage()));
        }
    }
}
