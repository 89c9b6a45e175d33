package org.proofgraph.diagram.gesture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Painter;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Surface;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.graph.Kind;
import org.proofgraph.logic.graph.PortId;

/** Turns presses, moves and releases of the mouse into gestures. Its points are pixels. */
public final class Pointer {
    /** A press that moves less than this is a click. */
    private static final double DRAG_THRESHOLD = 4;

    private static final int MAX_OVERLAID = 40;
    private static final double MIN_BADGE_SCALE = 0.3;

    private static final Point AWAY = new Point(-1, -1);

    private final Desk desk;
    private Point position = AWAY;
    private double windowHeight = Double.POSITIVE_INFINITY;
    private Optional<Press> press = Optional.empty();
    private Optional<Gesture> gesture = Optional.empty();
    private Optional<Kind> tool = Optional.empty();
    private Optional<PortId> pointedOut = Optional.empty();
    /** The wire that was dropped on a free spot, while the user chooses a node for it. */
    private Optional<Gesture> dangling = Optional.empty();

    /** What a press is meant for, going by the button and the keys held. */
    public enum Intent {
        PLAIN,
        EXTEND,
        PAN
    }

    /** What a drag from the pointer's place would do. */
    public enum Prospect {
        NOTHING,
        MOVE,
        WIRE,
        PICK
    }

    private record Press(Point pixel, Point at, Intent intent, Hit hit) {}

    public Pointer(Desk desk) {
        this.desk = desk;
    }

    public void press(Point pixel, Intent intent) {
        position = pixel;
        Point at = desk.viewport().toScene(pixel);
        if (pixel.x() < Palette.WIDTH) {
            Optional<Kind> picked = palette().at(pixel, windowHeight).filter(kind -> !tool.equals(Optional.of(kind)));
            cancel();
            picked.ifPresent(kind -> desk.attempt(() -> {
                gesture = Optional.of(new NodeDrop(desk, kind, at));
                tool = picked;
            }));
        } else if (intent == Intent.PLAIN && badge().isPresent()) {
            desk.rewrite(badge().get().redex());
            leave();
        } else if (tool.isEmpty()) {
            press = Optional.of(new Press(pixel, at, intent, desk.hit(at)));
            if (intent != Intent.PAN) {
                select(press.get());
            }
        }
    }

    public void move(Point pixel) {
        position = pixel;
        dangling = Optional.empty();
        press.filter(start -> start.pixel().distance(pixel) >= DRAG_THRESHOLD).ifPresent(start -> {
            press = Optional.empty();
            desk.attempt(() -> gesture = Optional.of(begin(start)));
        });
        gesture.ifPresent(each -> each.moveTo(desk.viewport().toScene(pixel)));
    }

    /** A kind that is released over the palette stays in hand, for the next click. */
    public void release(Point pixel) {
        move(pixel);
        if (tool.isEmpty() || pixel.x() >= Palette.WIDTH) {
            Optional<Gesture> finished = gesture;
            press.filter(click -> click.intent() == Intent.PLAIN)
                    .map(click -> selectionOf(click.hit()))
                    .filter(clicked -> !clicked.equals(desk.selection()))
                    .ifPresent(desk::select);
            cancel();
            dangling = finished.filter(Gesture::endsInMenu);
            finished.ifPresent(each -> {
                // What is under the pointer is about to change.
                leave();
                desk.attempt(each::finish);
            });
        }
    }

    public void leave() {
        position = AWAY;
    }

    /** Returns whether there was a gesture to give up. */
    public boolean cancel() {
        boolean active = gesture.isPresent();
        press = Optional.empty();
        gesture = Optional.empty();
        tool = Optional.empty();
        dangling = Optional.empty();
        pointedOut = Optional.empty();
        return active;
    }

    /** Selects what a context menu is asked for at, unless it is selected already. */
    public void aim(Point pixel) {
        Point at = desk.viewport().toScene(pixel);
        select(new Press(pixel, at, Intent.PLAIN, desk.hit(at)));
    }

    /** Lights a port up, or none, while the user looks through a menu. */
    public void pointOut(Optional<PortId> port) {
        pointedOut = port;
    }

    public Optional<Long> nodeAt(Point pixel) {
        return desk.hit(desk.viewport().toScene(pixel)) instanceof Hit.OnNode on
                ? Optional.of(on.node().id())
                : Optional.empty();
    }

    /** The one that the pointer is on, unless it is busy with something else. */
    public Optional<Badge> badge() {
        Point at = desk.viewport().toScene(position);
        double reach =
                Math.max(Badge.SIZE / 2 + 1, DRAG_THRESHOLD / desk.viewport().scale());
        return desk.stage().badges().stream()
                .filter(badge -> position.x() >= Palette.WIDTH
                        && gesture.isEmpty()
                        && press.isEmpty()
                        && badge.at().distance(at) <= reach)
                .min(Comparator.comparingDouble(badge -> badge.at().distance(at)));
    }

    public String tooltip() {
        if (gesture.isPresent() || badge().isPresent()) {
            return "";
        }
        return position.x() < Palette.WIDTH
                ? palette().at(position, windowHeight).map(Legend::rule).orElse("")
                : Legend.describe(hovered(), desk.stage());
    }

    public Prospect prospect() {
        if (position.x() < Palette.WIDTH || badge().isPresent()) {
            return palette().at(position, windowHeight).isPresent() || badge().isPresent()
                    ? Prospect.PICK
                    : Prospect.NOTHING;
        }
        Hit hit = gesture.isPresent() || desk.stage().lock().isPresent() ? new Hit.Nothing() : hovered();
        return hit instanceof Hit.OnNode
                ? Prospect.MOVE
                : hit instanceof Hit.Nothing ? Prospect.NOTHING : Prospect.WIRE;
    }

    /** Paints a scene, with the selection and the gesture over it. */
    public void paint(Scene scene, Surface surface) {
        paint(scene, UnaryOperator.identity(), badge -> true, surface);
    }

    /** Paints only the selection and the gesture, over an image of the desk's scene. */
    public void paintOver(Box area, Surface surface) {
        boolean legible = desk.viewport().scale() > MIN_BADGE_SCALE;
        paint(
                desk.scene(),
                shown -> shown.movedFrom(desk.scene(), MAX_OVERLAID),
                badge -> legible && area.contains(badge.at()),
                surface);
    }

    private void paint(Scene scene, UnaryOperator<Scene> painted, Predicate<Badge> inView, Surface surface) {
        Optional<Gesture> visible = gesture.or(() -> dangling);
        Scene shown = visible.map(each -> each.preview(scene)).orElse(scene);
        badge().ifPresent(badge -> badge.paintHalo(shown, surface));
        Painter.paint(painted.apply(shown), desk.stage().marks(), surface);
        if (visible.isEmpty() && scene == desk.scene()) {
            desk.stage().badges().stream().filter(inView).forEach(badge -> badge.paint(surface));
        }
        Overlay.paint(desk.selection(), shown, surface);
        pointedOut.flatMap(shown::port).ifPresent(port -> Overlay.light(port.at(), surface));
        visible.ifPresent(each -> each.paint(surface));
        if (prospect() == Prospect.WIRE && hovered() instanceof Hit.OnPort on) {
            Overlay.ring(on.port().at(), surface);
        }
    }

    /** Returns how the palette is to be shown in a window of that height, which it is shrunk to fit. */
    public Viewport fitPalette(double height) {
        windowHeight = height;
        double scale = palette().scale(height);
        return new Viewport(scale, new Point(Palette.WIDTH * (1 - scale) / 2, 0));
    }

    public void paintPalette(Surface surface) {
        palette().paint(desk.stage().notation(), highlighted(), windowHeight, surface);
    }

    /** While this stays equal, the palette looks the same. */
    public Object paletteLook() {
        return List.of(palette(), desk.stage().notation(), highlighted());
    }

    private Optional<Kind> highlighted() {
        return tool.or(() -> position.x() < Palette.WIDTH ? palette().at(position, windowHeight) : Optional.empty());
    }

    private Palette palette() {
        return Palette.of(desk.stage());
    }

    private Hit hovered() {
        return desk.hit(desk.viewport().toScene(position));
    }

    /** A press on one of several selected nodes keeps them all, since it may be the start of moving them. */
    private void select(Press start) {
        Selection pressed = selectionOf(start.hit());
        if (start.intent() == Intent.EXTEND) {
            desk.select(desk.selection().toggled(pressed));
        } else if (pressed.nodes().isEmpty() || !desk.selection().nodes().containsAll(pressed.nodes())) {
            desk.select(pressed);
        }
    }

    private Selection selectionOf(Hit hit) {
        if (hit instanceof Hit.OnPort on) {
            return Selection.of(on.port().id(), desk.scene());
        } else if (hit instanceof Hit.OnNode on) {
            return Selection.ofNodes(Set.of(on.node().id()));
        }
        return hit instanceof Hit.OnWire on ? Selection.of(on.wire().id()) : Selection.NONE;
    }

    private Gesture begin(Press start) throws RefusedException {
        Hit hit = start.hit();
        if (start.intent() == Intent.PAN
                || hit instanceof Hit.Nothing && desk.stage().lock().isPresent()) {
            return new Pan(desk, start.at());
        } else if (hit instanceof Hit.OnNode on
                && desk.selection().nodes().contains(on.node().id())) {
            return new NodeDrag(desk, on.node(), start.at());
        } else if (hit instanceof Hit.OnPort on) {
            desk.select(Selection.NONE);
            Optional<WireShape> wire = desk.scene().wireAt(on.port().id()).filter(any -> desk.movesWireAt(on.port()));
            return wire.isPresent()
                    ? WireDrag.moving(desk, wire.get().id(), on.port().id())
                    : new WireDrag(desk, on.port(), Optional.empty());
        } else if (hit instanceof Hit.OnWire on) {
            Curve curve = on.wire().curve();
            Wire wire = on.wire().id();
            return WireDrag.moving(
                    desk,
                    wire,
                    start.at().distance(curve.start()) < start.at().distance(curve.end())
                            ? wire.source()
                            : wire.target());
        }
        return new Marquee(desk, start.at());
    }
}
