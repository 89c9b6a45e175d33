package org.proofgraph.ui.diagram;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.logic.TooLargeException;
import org.proofgraph.logic.formula.FormulaPrinter;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.logic.proof.Proof;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.strategy.Run;
import org.proofgraph.rules.Normaliser;
import org.proofgraph.rules.Reduction;

/**
 * What the diagram view shows of a declaration after some steps.
 *
 * @param scene empty if there is none to show; then the detail says why
 * @param steps how many were taken, which is fewer than asked for if the run ended
 */
public record Frame(Optional<Scene> scene, Marks marks, String headline, String detail, long steps, boolean canStep) {
    private static final int MAX_FORMULA = 80;

    static Frame message(String headline, String detail) {
        return new Frame(Optional.empty(), Marks.NONE, headline, detail, 0, false);
    }

    /** The steps are taken afresh from the start, so they are always those that {@code normalize --trace} lists. */
    static Frame of(Declaration declaration, long steps, Optional<Scene> earlier, IProgressMonitor monitor) {
        Optional<Drawing> start = declaration.reducible();
        if (start.isEmpty()) {
            return drawn(declaration.drawing().orElseThrow()::unfolded, earlier, new Frame(Optional.empty(),
                    new Marks(declaration.flawedPorts(), Set.of()), headline(declaration),
                    declaration.problems().get(0).message(), 0, false));
        }
        Reduction reduction = Normaliser.DEFAULT.limitedTo(steps).reduce(start.get(), match -> {
            if (monitor.isCanceled()) {
                throw new OperationCanceledException();
            }
        });
        Run run = reduction.run();
        boolean canStep = run.ending() == Run.Ending.STEP_LIMIT && steps < Normaliser.DEFAULT_MAX_STEPS;
        Set<Long> redex = run.next().stream().flatMap(match -> match.nodes().stream()).map(Node::id)
                .collect(Collectors.toSet());
        return drawn(reduction::result, earlier, new Frame(Optional.empty(), new Marks(Set.of(), redex),
                headline(declaration), progress(reduction, canStep), run.steps(), canStep));
    }

    private static Frame drawn(Supplier<Drawing> drawing, Optional<Scene> earlier, Frame frame) {
        try {
            return new Frame(Optional.of(SceneBuilder.build(drawing.get(), earlier)), frame.marks, frame.headline,
                    frame.detail, frame.steps, frame.canStep);
        } catch (TooLargeException e) {
            return new Frame(Optional.empty(), Marks.NONE, frame.headline,
                    frame.detail + "\nNot drawn: " + e.getMessage() + ".", frame.steps, frame.canStep);
        }
    }

    private static String headline(Declaration declaration) {
        return declaration.name() + verdict(declaration);
    }

    private static String verdict(Declaration declaration) {
        return switch (declaration.status()) {
            case VALID -> declaration.proof().flatMap(Proof::sequent)
                    .map(sequent -> " proves  " + sequent.print(each -> FormulaPrinter.abbreviated(each, MAX_FORMULA)))
                    .orElse(" is a well-formed untyped term");
            case INVALID -> " is not a proof";
            case IN_PROGRESS -> " is a step in progress";
            case NOT_CHECKED -> " was not checked";
        };
    }

    private static String progress(Reduction reduction, boolean canStep) {
        long steps = reduction.run().steps();
        String taken = String.format(Locale.ROOT, "%,d step%s", steps, steps == 1 ? "" : "s");
        if (canStep) {
            return (steps == 0 ? "As written" : "After " + taken) + ". Next: "
                    + reduction.run().next().orElseThrow().rule() + ", at the highlighted nodes.";
        }
        return switch (reduction.status()) {
            case NORMAL -> steps == 0 ? "Already in normal form." : "Normal form, after " + taken + ".";
            case LIMIT -> "Limit reached: " + reduction.reason() + ".";
            case STUCK, INVALID -> "Stuck after " + taken + ": " + reduction.reason() + ".";
        };
    }
}
