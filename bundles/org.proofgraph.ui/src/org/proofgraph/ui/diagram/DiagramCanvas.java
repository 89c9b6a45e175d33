package org.proofgraph.ui.diagram;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Painter;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Transition;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.ui.Theme;

/** Shows a scene. The wheel zooms, dragging pans, and a double click fits it to the window again. */
final class DiagramCanvas {
    private static final double ZOOM_PER_NOTCH = 1.15;
    private static final int STALE_VEIL = 165;
    private static final int FRAME_MILLIS = 16;
    private static final double TRANSITION_NANOS = 300e6;
    private static final int MAX_ANIMATED_NODES = 300;

    private final Canvas canvas;
    private Frame frame = Presenter.NO_EDITOR;
    private boolean stale;
    private Viewport viewport = new Viewport(1, Point.ORIGIN);
    private boolean userChoseViewport;
    private Point grabbed;
    private Transition transition;
    private long transitionStart;

    DiagramCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> {
            if (!userChoseViewport) {
                fit();
            }
        });
        canvas.addListener(SWT.MouseDoubleClick, event -> fit());
        canvas.addListener(SWT.MouseDown, event -> grabbed = event.button == 1 ? pixel(event) : null);
        canvas.addListener(SWT.MouseUp, event -> grabbed = null);
        canvas.addListener(SWT.MouseMove, event -> {
            if (grabbed != null) {
                choose(viewport.panned(pixel(event).minus(grabbed)));
                grabbed = pixel(event);
            }
        });
        canvas.addListener(SWT.MouseVerticalWheel,
                event -> choose(viewport.zoomed(Math.pow(ZOOM_PER_NOTCH, Math.signum(event.count)), pixel(event))));
    }

    Control control() {
        return canvas;
    }

    void show(Frame next, boolean continuation, boolean isStale) {
        Frame previous = frame;
        frame = next;
        stale = isStale;
        transition = null;
        if (continuation && previous.scene().isPresent() && next.scene().isPresent()) {
            glide(previous.scene().get(), next.steps() > previous.steps() ? previous.marks().redex() : Set.of(),
                    next.scene().get());
        } else {
            fit();
        }
    }

    void fit() {
        userChoseViewport = false;
        frame.scene().ifPresent(scene -> viewport = Viewport.fitting(scene, window()));
        canvas.redraw();
    }

    private void choose(Viewport chosen) {
        userChoseViewport = true;
        viewport = chosen;
        canvas.redraw();
    }

    private void glide(Scene before, Set<Long> redex, Scene after) {
        Viewport old = viewport;
        viewport = userChoseViewport ? old.following(before, after)
                : old.following(before, after).showing(after, window());
        if (after.nodes().size() <= MAX_ANIMATED_NODES) {
            Map<Long, Point> starts = new HashMap<>();
            before.centres().forEach((id, centre) -> starts.put(id, viewport.toScene(old.toWindow(centre))));
            transition = new Transition(starts, redex, after);
            transitionStart = System.nanoTime();
        }
        canvas.redraw();
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas.getParent());
        gc.setBackground(theme.colour(Ink.PAPER));
        gc.fillRectangle(canvas.getClientArea());
        frame.scene().ifPresent(scene -> {
            try (SwtSurface surface = new SwtSurface(gc, theme, viewport)) {
                Painter.paint(current(scene), frame.marks(), surface);
            }
        });
        if (stale) {
            gc.setBackground(theme.colour(Ink.PAPER));
            gc.setAlpha(STALE_VEIL);
            gc.fillRectangle(canvas.getClientArea());
        }
    }

    private Scene current(Scene scene) {
        double elapsed = (System.nanoTime() - transitionStart) / TRANSITION_NANOS;
        if (transition == null || elapsed >= 1) {
            return scene;
        }
        canvas.getDisplay().timerExec(FRAME_MILLIS, () -> {
            if (!canvas.isDisposed()) {
                canvas.redraw();
            }
        });
        return transition.at((1 - Math.cos(Math.PI * elapsed)) / 2);
    }

    private Box window() {
        return new Box(0, 0, canvas.getClientArea().width, canvas.getClientArea().height);
    }

    private static Point pixel(Event event) {
        return new Point(event.x, event.y);
    }
}
