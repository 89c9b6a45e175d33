package org.proofgraph.diagram.reduce;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.diagram.scene.Surface.Pen;
import org.proofgraph.diagram.sync.Diagnosis;
import org.proofgraph.reduction.StepCheck;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.ReductionTree;
import org.proofgraph.reduction.tree.State;
import org.proofgraph.rules.Kinds;

/** A derivation tree, growing to the right. A state's first step stays in its lane, and each other starts a new one. */
public final class TreePicture {

    private static final double PITCH = 108;
    private static final double LANE = 46;
    private static final double DISC = 24;
    private static final double MARGIN = 32;
    private static final double FORK = 26;
    private static final double SMALL_FONT = 10.5;
    private static final Pen STEP = new Pen(Ink.MUTED, 1.2, false);
    private static final Pen LINE = new Pen(Ink.SELECTION, 2.2, false);

    private final ReductionCursor cursor;
    private final List<State> states;
    private final int[] lanes;
    private final BitSet onLine = new BitSet();
    private final Point extent;

    public TreePicture(ReductionCursor cursor) {
        this.cursor = cursor;
        this.states = cursor.tree().states();
        this.lanes = new int[states.size()];
        int lane = 0;
        int depth = 0;
        Deque<State> pending = new ArrayDeque<>(List.of(states.get(0)));
        while (!pending.isEmpty()) {
            State state = pending.pop();
            List<State> children = state.children().stream()
                    .filter(child -> child.number() < states.size())
                    .toList();
            lanes[state.number()] = lane;
            depth = Math.max(depth, state.depth());
            lane += children.isEmpty() ? 1 : 0;
            IntStream.range(0, children.size()).forEach(i -> pending.push(children.get(children.size() - 1 - i)));
        }
        this.extent = new Point(2 * MARGIN + depth * PITCH + DISC, 2 * MARGIN + (lane - 1) * LANE);
        Stream.iterate(cursor.tip(), Objects::nonNull, state -> state.parent().orElse(null))
                .forEach(state -> onLine.set(state.number()));
    }

    /** The bottom right corner of the picture, whose top left is the origin. */
    public Point extent() {
        return extent;
    }

    public Point centre(State state) {
        return new Point(MARGIN + state.depth() * PITCH, MARGIN + lanes[state.number()] * LANE - DISC / 4);
    }

    public Optional<State> at(Point point) {
        return states.stream()
                .filter(state -> disc(state, centre(state)).grown(2).contains(point))
                .findFirst();
    }

    /** The nearest state in the lanes above (-1) or below (1). */
    public Optional<State> beside(State from, int side) {
        return states.stream()
                .filter(state -> Integer.signum(lanes[state.number()] - lanes[from.number()]) == side)
                .min(Comparator.comparingDouble(state -> centre(state).distance(centre(from))));
    }

    /** The tooltip of a state. */
    public String describe(State state) {
        ReductionTree tree = cursor.tree();
        // The graph of a state has to be replayed, which is worth avoiding where it can have no axiom.
        boolean plain = Kinds.axiomsIn(tree.start().graph()).isEmpty()
                && tree.rulebook().own().stream().allMatch(rule -> rule.axioms().isEmpty());
        return "State " + state.number()
                + state.parent().map(any -> ", by " + state.arrival()).orElse("") + ": "
                + state.path().size() + (state.path().size() == 1 ? " node\n" : " nodes\n")
                + StepVerdicts.words(
                        state,
                        tree.start(),
                        plain ? "" : Diagnosis.fromAxiomsIn(state.path().graph()));
    }

    /** Paints what lies in a window, with the window's corner as the origin. */
    public void paint(Box window, Surface surface) {
        Point corner = new Point(window.left(), window.top());
        Box near = window.grown(PITCH);
        List<State> visible = states.stream()
                .filter(state -> Box.between(centre(state.parent().orElse(state)), centre(state))
                        .grown(1)
                        .overlaps(near))
                .toList();
        visible.stream()
                .sorted(Comparator.comparing(state -> onLine.get(state.number())))
                .forEach(state -> state.parent()
                        .ifPresent(parent -> paintStep(
                                centre(parent).minus(corner),
                                state,
                                centre(state).minus(corner),
                                surface)));
        State current = cursor.current();
        visible.forEach(state -> paintState(state, centre(state).minus(corner), state == current, surface));
    }

    private void paintStep(Point from, State state, Point to, Surface surface) {
        Point bend = new Point(from.x(), Math.max(from.y(), to.y() - FORK));
        Point corner = new Point(from.x(), to.y());
        Point straight = new Point(from.x() + FORK, to.y());
        surface.stroke(
                new Curve(List.of(from, from, bend, bend, corner, corner, straight, straight, to, to)),
                onLine.get(state.number()) ? LINE : STEP);
        surface.text(state.arrival(), new Point(to.x() - PITCH / 2, to.y() - SMALL_FONT), SMALL_FONT, Ink.LINE);
    }

    private static void paintState(State state, Point at, boolean current, Surface surface) {
        Box disc = disc(state, at);
        Optional<StepCheck.Status> status = state.examination().map(State.Examination::status);
        surface.fill(
                disc,
                DISC / 2,
                status.map(each -> each == StepCheck.Status.SOUND ? Ink.INTRODUCTION : Ink.TRANSIENT)
                        .orElse(Ink.PAPER),
                1);
        surface.outline(
                disc, DISC / 2, current ? new Pen(Ink.SELECTION, 3, false) : new Pen(Ink.LINE, 1, status.isEmpty()));
        surface.text(Integer.toString(state.number()), at, SMALL_FONT, Ink.LINE);
        Point below = at.plus(new Point(0, DISC * 0.85));
        if (status.equals(Optional.of(StepCheck.Status.WRONG))) {
            surface.text("wrong", below, SMALL_FONT, Ink.PROBLEM);
        } else if (status.equals(Optional.of(StepCheck.Status.UNCHECKED))) {
            surface.text("unchecked", below, SMALL_FONT, Ink.PENDING);
        } else {
            state.examination()
                    .flatMap(State.Examination::twin)
                    .ifPresent(twin -> surface.text("≅ " + twin.number(), below, SMALL_FONT, Ink.KEYWORD));
        }
    }

    private static Box disc(State state, Point at) {
        return Box.around(at, Math.max(DISC, Label.width(Integer.toString(state.number())) + DISC / 3), DISC);
    }
}
