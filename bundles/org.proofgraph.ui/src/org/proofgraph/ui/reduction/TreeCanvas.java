package org.proofgraph.ui.reduction;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.proofgraph.diagram.reduce.TreePicture;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.reduction.tree.ReductionCursor;
import org.proofgraph.reduction.tree.State;
import org.proofgraph.ui.SwtSurface;
import org.proofgraph.ui.Theme;

/** Shows a derivation tree, and lets a user pick a state of it with the mouse or the arrow keys. */
final class TreeCanvas {

    private static final int MARGIN = 8;
    private static final int SCROLL_STEP = 40;
    private static final int CONTEXT = 130;

    private final Canvas canvas;
    private Optional<TreePicture> picture = Optional.empty();
    private Optional<State> hovered = Optional.empty();
    private State current;

    TreeCanvas(Composite parent, Consumer<State> picked) {
        this.canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> reveal());
        canvas.addListener(SWT.MouseDown, event -> stateAt(event).ifPresent(picked));
        canvas.addListener(SWT.MouseMove, event -> {
            if (!stateAt(event).equals(hovered)) {
                hovered = stateAt(event);
                canvas.setToolTipText(
                        hovered.map(picture.orElseThrow()::describe).orElse(null));
            }
        });
        canvas.addListener(
                SWT.KeyDown,
                event -> picture.flatMap(tree -> neighbour(tree, event.keyCode)).ifPresent(picked));
        Stream.of(canvas.getHorizontalBar(), canvas.getVerticalBar())
                .forEach(bar -> bar.addListener(SWT.Selection, event -> canvas.redraw()));
    }

    Canvas control() {
        return canvas;
    }

    Optional<TreePicture> picture() {
        return picture;
    }

    void show(Optional<ReductionCursor> cursor) {
        picture = cursor.map(TreePicture::new);
        hovered = Optional.empty();
        canvas.setToolTipText(null);
        current = cursor.map(ReductionCursor::current).orElse(null);
        reveal();
    }

    private Optional<State> neighbour(TreePicture tree, int key) {
        return switch (key) {
            case SWT.ARROW_LEFT -> current.parent();
            case SWT.ARROW_RIGHT -> current.children().stream().findFirst();
            case SWT.ARROW_UP -> tree.beside(current, -1);
            case SWT.ARROW_DOWN -> tree.beside(current, 1);
            default -> Optional.empty();
        };
    }

    private Optional<State> stateAt(Event event) {
        return picture.flatMap(tree -> tree.at(new Point(event.x + window().left(), event.y + window().top())));
    }

    private Box window() {
        return new Box(0, 0, canvas.getClientArea().width, canvas.getClientArea().height)
                .moved(new Point(
                        canvas.getHorizontalBar().getSelection(),
                        canvas.getVerticalBar().getSelection()));
    }

    private void reveal() {
        Point extent = picture.map(TreePicture::extent).orElse(Point.ORIGIN);
        Point at = picture.map(tree -> tree.centre(current)).orElse(Point.ORIGIN);
        scroll(canvas.getHorizontalBar(), extent.x(), canvas.getClientArea().width, at.x());
        scroll(canvas.getVerticalBar(), extent.y(), canvas.getClientArea().height, at.y());
        canvas.redraw();
    }

    /** Scrolls as little as brings a coordinate into view, with some of its surroundings. */
    private static void scroll(ScrollBar bar, double extent, int visible, double wanted) {
        int context = Math.min(CONTEXT, visible / 2);
        double start = Math.max(wanted + context - visible, Math.min(wanted - context, bar.getSelection()));
        int page = Math.max(1, visible);
        bar.setValues(
                (int) Math.max(0, Math.min(extent - visible, start)),
                0,
                Math.max(page, (int) extent),
                page,
                SCROLL_STEP,
                page);
    }

    private void paint(GC gc) {
        Theme theme = Theme.clear(canvas, gc);
        gc.setForeground(theme.colour(Ink.MUTED));
        if (picture.isEmpty()) {
            gc.drawText("Put the cursor in a valid proof or net. Its reductions show here.", MARGIN, MARGIN, true);
        } else if (current.parent().isEmpty() && current.children().isEmpty()) {
            gc.drawText(
                    "Step, or click a green mark in the diagram.\nA step from an earlier state starts a branch.",
                    CONTEXT / 2,
                    MARGIN,
                    true);
        }
        try (SwtSurface surface = new SwtSurface(gc, theme, new Viewport(1, Point.ORIGIN))) {
            picture.ifPresent(tree -> tree.paint(window(), surface));
        }
    }
}
