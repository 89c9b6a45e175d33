package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.Test;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.gesture.RedexButton;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.reduce.NextStep;
import org.proofgraph.diagram.reduce.ReductionState;
import org.proofgraph.diagram.reduce.RulePicture;
import org.proofgraph.diagram.reduce.ScriptRecorder;
import org.proofgraph.diagram.reduce.TreePicture;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.dsl.print.TermPrinter;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.model.Rule;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.ReductionProfile;
import org.proofgraph.reduction.tree.ReductionTree;
import org.proofgraph.reduction.tree.State;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rules.CalculusModel;
import org.proofgraph.rules.Kinds;
import org.proofgraph.testing.Expr;
import org.proofgraph.testing.RandomTerms;

/** The derivation tree, and what the diagram offers in it. */
public class ReductionStateTest {

    private static final String DIAMOND = "term t (a : A, b : B) = <(\\x. x) a, (\\y. y) b>";
    private static final Calculus SMALL = new Calculus(Calculus.Rules.COMPLETE, Calculus.Steps.SMALL);

    private DiagramModel model;

    @Test
    public void aStepFromAnEarlierStateBranchesAndLikeStatesAreMarked() {
        ReductionCursor start = start(DIAMOND);
        ReductionCursor first = click(click(start, 0), 0);
        ReductionCursor second = click(click(first.at(0), 1), 0);
        assertEquals(2, start.current().children().size());
        assertEquals(
                List.of(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(first.current())),
                start.tree().states().stream()
                        .map(state -> state.examination().orElseThrow().twin())
                        .toList());
        assertSame(second.current(), click(click(second.at(0), 1), 0).current());
        assertSame(
                first.current(),
                second.at(first.current().parent().orElseThrow())
                        .forward(Calculus.DEFAULT)
                        .current());
        TreePicture picture = new TreePicture(second);
        start.tree().states().forEach(state -> assertEquals(Optional.of(state), picture.at(picture.centre(state))));
    }

    @Test
    public void steppingTakesTheStepsOfNormalisingAndEachIsChecked() {
        forSeeds(25, seed -> {
            OpenTerm term = RandomTerms.typed(seed);
            Calculus calculus = seed % 2 == 0 ? Calculus.DEFAULT : SMALL;
            ReductionCursor stepped = start(TermPrinter.declaration("t", term));
            while (stepped.position() < 30
                    && NextStep.of(ReductionState.of(stepped, model), calculus).canStep()) {
                stepped = stepped.forward(calculus);
            }
            ReductionCursor whole = stepped.at(0).normalised(calculus, any -> true);
            assertEquals(whole.length() + 1, whole.tree().states().size());
            assertEquals(
                    Expr.of(term).normalForm(),
                    ReductionState.of(whole, model).check().proof().map(Expr::of));
            whole.tree().checkAll(any -> true);
            for (State state : whole.tree().states()) {
                assertEquals(
                        state.path().graph().hasTransientNode() ? StepCheck.Status.IN_PROGRESS : StepCheck.Status.SOUND,
                        state.examination().orElseThrow().status());
            }
        });
    }

    @Test
    public void everyRedexHasABadgeOfItsOwnAndAPreviewThatIsTrue() {
        forSeeds(12, seed -> {
            ReductionCursor here = start(TermPrinter.declaration("t", RandomTerms.typed(seed)));
            ReductionState reductionState = ReductionState.of(here, model);
            List<RedexButton> buttons = buttons(here);
            assertEquals(
                    Match.redexes(Calculus.DEFAULT
                            .rulesFor(reductionState.drawing().statement())
                            .matches(reductionState.drawing().graph())),
                    buttons.stream().map(RedexButton::redex).toList());
            assertEquals(
                    buttons.size(),
                    buttons.stream().map(RedexButton::at).distinct().count());
            buttons.stream()
                    .limit(2)
                    .forEach(button -> assertEquals(
                            reductionState
                                    .preview(button.redex(), Style.DEFAULT)
                                    .result(),
                            SceneBuilder.build(
                                    ReductionState.of(here.taking(List.of(button.redex())), model)
                                            .layoutInput(),
                                    Style.DEFAULT,
                                    Optional.empty())));
        });
    }

    @Test
    public void aSymmetricRuleHasOneBadgeUnlessItsResultsDiffer() {
        String pair = "signature S { A(q) -> p }\ngraph t in S (x, y) { a: A(x) -> c  b: A(y) -> c }\n"
                + "rule r in S { a: A(x) -> c  b: A(y) -> c } => ";
        assertEquals(1, buttons(start(pair + "{ x = y }")).size());
        assertEquals(2, buttons(start(pair + "{ a: A(x) -> y }")).size());
    }

    @Test
    public void aRunThatNeverEndsStopsWithItsStateKept() {
        ReductionCursor start = start("untyped term t = (\\x. x x) (\\x. x x)");
        ReductionCursor cancelled = start.normalised(Calculus.DEFAULT, steps -> steps < 1_000_000);
        State leap = cancelled.current();
        assertEquals(List.of(1L, "Cancelled."), List.of(cancelled.position(), cancelled.remark()));
        assertTrue(leap.steps() >= 1_000_000 && leap.steps() < 1_100_000);
        assertEquals(leap.steps(), ReductionProfile.of(leap).steps());
        assertEquals(
                List.of(0L, leap.steps()),
                ReductionProfile.of(leap).sizes().stream()
                        .map(ReductionProfile.Size::steps)
                        .toList());
        assertEquals(
                StepCheck.Status.SOUND,
                ReductionState.of(cancelled, model).check().status());
        assertEquals(
                leap.steps() + 1, cancelled.forward(Calculus.DEFAULT).current().steps());
        assertThrows(RefusedException.class, () -> ScriptRecorder.of(model.analysis(), "t", cancelled));
        assertEquals(start.current(), cancelled.at(0).current());

        // Small steps have no fast path.
        ReductionCursor limited = start.normalised(SMALL, any -> true);
        assertEquals(ReductionTree.MAX_RUN, limited.position());
        assertTrue(limited.remark().startsWith("Limit reached"));
        State middle = limited.at(77_778).current();
        assertEquals(Optional.empty(), middle.examination());
        assertNotEquals(
                StepCheck.Status.WRONG,
                ReductionState.of(limited.at(middle), model).check().status());
        assertTrue(middle.examination().isPresent());
    }

    @Test
    public void aUsersWrongStepIsMarkedAndEndsItsBranch() {
        ReductionCursor wrong =
                click(start("term t (p : A & B) = fst p\nrule lie { e: AndE1(p) -> r } => { p = r }"), 0);
        NextStep nextStep = NextStep.of(ReductionState.of(wrong, model), Calculus.DEFAULT);
        assertFalse(nextStep.canStep());
        assertEquals(
                1,
                ReductionState.of(wrong, model).faults().orElseThrow().flawed().size());
        assertTrue(nextStep.words(), nextStep.words().contains("Wrong: the result does not prove the same sequent"));
        assertThrows(RefusedException.class, () -> ScriptRecorder.of(model.analysis(), "t", wrong));
        ReductionCursor blurred = click(
                start("term t (a) = fst <a, \\x. x>\nrule blur { p: AndI(a, b) -> c  e: AndE1(c) -> "
                        + "r } => "
                        + "{ a = r  w: Eps(b) }\nrule project1 { w: W(a) } => { w: W(a) }"),
                0);
        assertEquals(
                StepCheck.Status.UNCHECKED,
                ReductionState.of(blurred.forward(Calculus.DEFAULT), model)
                        .check()
                        .status());
        assertEquals(
                StepCheck.Status.SOUND,
                ReductionState.of(blurred.normalised(Calculus.DEFAULT, any -> true), model)
                        .check()
                        .status());
    }

    @Test
    public void aPathIsRecordedUnderAFreshNameAfterTheLemmasAreUnfolded() throws RefusedException {
        ReductionCursor end = start("term i = \\x. x\r\nterm t_steps = i\r\nterm t (a) = i (i a)")
                .normalised(Calculus.DEFAULT, any -> true);
        assertEquals(3, end.position());
        String text = ScriptRecorder.of(model.analysis(), "t", end)
                .applyTo(model.analysis().text());
        assertTrue(text, text.matches("(?s).*\r\n\r\nrewrite t_steps2 from t \\{(\r\n  beta at n\\d+){2}\r\n}\r\n"));
    }

    @Test
    public void theFiguresSetGlobalAgainstSmallSteps() {
        ReductionTree tree = start("term t (a) = (\\f. a) (\\x. <x, x>)").tree();
        ReductionProfile global = ReductionProfile.of(tree, Calculus.DEFAULT, () -> {});
        ReductionProfile small = ReductionProfile.of(tree, SMALL, () -> {});
        assertEquals(Map.of("beta", 1L, "eraseGlobal", 1L), global.counts());
        assertEquals(
                List.of(
                        new ReductionProfile.Size(0, 7),
                        new ReductionProfile.Size(1, 4),
                        new ReductionProfile.Size(2, 0)),
                global.sizes());
        assertEquals(
                Set.of("beta", "eraseSmall", "epsilon", "epsilonPair"),
                small.counts().keySet());
        assertEquals(
                small,
                ReductionProfile.of(ReductionCursor.of(tree, false)
                        .normalised(SMALL, any -> true)
                        .tip()));
    }

    @Test
    public void thePictureOfARuleHasItsNodesAndItsInterfaceOnBothSides() {
        for (Rule rule : CalculusModel.document().getRules()) {
            Scene scene = RulePicture.of(List.of(rule), Kinds.DRAWABLE, Style.DEFAULT);
            Map<Boolean, List<String>> labels = scene.nodes().stream()
                    .collect(Collectors.partitioningBy(
                            node -> node.look() == Look.TERMINAL,
                            Collectors.mapping(node -> node.label().text(), Collectors.toList())));
            labels.get(true).remove("nothing");
            assertEquals(
                    rule.getLeft().getNodes().size()
                            + rule.getRight().getNodes().size(),
                    labels.get(false).size());
            assertEquals(
                    2
                            * (rule.getArrow().getBridges().size()
                                    + 2 * rule.getArrow().getWires().size()),
                    labels.get(true).size());
            labels.get(true).forEach(letter -> assertEquals(2, Collections.frequency(labels.get(true), letter)));
        }
    }

    private ReductionCursor start(String text) {
        model = new Session(text).model();
        return ReductionCursor.of(
                new ReductionTree(
                        model.declaration().reducible().orElseThrow(),
                        model.analysis().scope().rulebook()),
                !model.drawing().lemmas().isEmpty());
    }

    private List<RedexButton> buttons(ReductionCursor cursor) {
        ReductionState reductionState = ReductionState.of(cursor, model);
        return reductionState.buttons(
                Calculus.DEFAULT, SceneBuilder.build(reductionState.layoutInput(), Style.DEFAULT, Optional.empty()));
    }

    private ReductionCursor click(ReductionCursor cursor, int button) {
        return cursor.taking(List.of(buttons(cursor).get(button).redex()));
    }
}
