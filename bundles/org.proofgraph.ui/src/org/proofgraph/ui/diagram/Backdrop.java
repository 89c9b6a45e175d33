package org.proofgraph.ui.diagram;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.proofgraph.diagram.gesture.Stage;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Raster;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.ui.Theme;

/**
 * Paints a large scene from an image, which a job keeps up to date. A frame then costs the same however large the scene
 * is. While the view moves, the image is a moment behind, and is shifted and scaled to fit.
 */
final class Backdrop {
    /** The most nodes that are painted afresh in each frame. */
    static final int MAX_DIRECT = 100;

    private static final int BITS = 32;
    private static final PaletteData RGB = new PaletteData(0xFF0000, 0xFF00, 0xFF);
    private static final double PERCENT = 100;
    /** Of the width of the window: so much more is painted on each side, for panning into. */
    private static final double OVERSCAN = 0.15;
    /** Making an image takes the UI thread a good part of a frame. */
    private static final int REST_MILLIS = 80;

    private final Canvas canvas;
    private final Worker worker;
    private Optional<Shot> shot = Optional.empty();
    private Order ordered;
    private boolean busy;

    private record Order(Scene scene, Marks marks, Viewport viewport, Box window, boolean dark) {
        boolean isSameAs(Order other) {
            return scene == other.scene
                    && marks == other.marks
                    && viewport.equals(other.viewport)
                    && window.equals(other.window)
                    && dark == other.dark;
        }
    }

    private record Shot(Order order, Box area, Image image) {}

    Backdrop(Canvas canvas) {
        this.canvas = canvas;
        this.worker = new Worker(canvas.getDisplay());
        canvas.addListener(SWT.Dispose, event -> clear());
    }

    /** Forgets the image, which is of something else than what comes next. */
    void clear() {
        worker.cancel();
        busy = false;
        replace(Optional.empty());
    }

    /** Returns whether the image is up to date. */
    boolean paint(Stage stage, Viewport viewport, Box window, Theme theme, GC gc) {
        Order wanted = new Order(stage.scene(), stage.marks(), viewport, window, theme.dark());
        shot.ifPresent(latest -> {
            Rectangle size = latest.image().getBounds();
            Point corner = viewport.toWindow(
                    new Point(latest.area().left(), latest.area().top()));
            float scale = (float) (latest.area().width() * viewport.scale() / size.width);
            boolean exact = Math.abs(scale - 1) * size.width < 1;
            Transform transform = new Transform(
                    gc.getDevice(),
                    exact ? 1 : scale,
                    0,
                    0,
                    exact ? 1 : scale,
                    Math.round(corner.x()),
                    Math.round(corner.y()));
            gc.setTransform(transform);
            gc.setInterpolation(SWT.LOW);
            gc.drawImage(latest.image(), 0, 0);
            gc.setTransform(null);
            transform.dispose();
        });
        boolean current = shot.filter(latest -> latest.order().isSameAs(wanted)).isPresent();
        if (!current
                && (!busy
                        || shot.filter(latest -> latest.order() == ordered && ordered.scene() != wanted.scene())
                                .isPresent())) {
            render(wanted);
        }
        return current;
    }

    private void render(Order order) {
        busy = true;
        ordered = order;
        Box area = order.viewport()
                .toScene(order.window()
                        .grown(Math.round(OVERSCAN * order.window().width())));
        double scale = order.viewport().scale() * canvas.getMonitor().getZoom() / PERCENT;
        worker.run(
                "Painting the diagram",
                monitor -> {
                    Raster raster = Raster.of(order.scene(), order.marks(), area, scale, order.dark());
                    ImageData data = new ImageData(raster.width(), raster.height(), BITS, RGB);
                    data.setPixels(0, 0, raster.pixels().length, raster.pixels(), 0);
                    return () -> {
                        replace(Optional.of(new Shot(order, area, new Image(canvas.getDisplay(), data))));
                        canvas.redraw();
                        canvas.getDisplay().timerExec(REST_MILLIS, this::resume);
                    };
                },
                () -> replace(Optional.empty()));
    }

    private void resume() {
        busy = false;
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }

    private void replace(Optional<Shot> next) {
        shot.ifPresent(old -> old.image().dispose());
        shot = next;
    }
}
