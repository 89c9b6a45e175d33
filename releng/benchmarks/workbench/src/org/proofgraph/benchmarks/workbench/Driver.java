package org.proofgraph.benchmarks.workbench;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.proofgraph.diagram.gesture.InteractionContext;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.ui.diagram.DiagramView;

/** Works the active editor and the diagram view, on the UI thread. */
final class Driver {
    private static final int PATIENCE_MILLIS = 40_000;
    private static final long FRAME_NANOS = 10_000_000;

    private final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    private final Display display = Display.getCurrent();
    private final DiagramView view = (DiagramView) page.findView(DiagramView.ID);

    Optional<Scene> scene() {
        return view.content().scene();
    }

    boolean isPainted() {
        return view.isPainted();
    }

    /** Waits for a diagram of at least that many nodes. */
    void show(String text, int cursor, int nodes) {
        viewer().getDocument().set(text);
        viewer().setSelectedRange(cursor, 0);
        viewer().revealRange(cursor, 0);
        await(() -> scene().filter(scene -> scene.nodes().size() >= nodes).isPresent() && isPainted());
    }

    void replace(int offset, int length, String text) {
        viewer().getTextWidget().replaceTextRange(offset, length, text);
    }

    void mouse(int type, int button, Point pixel) {
        Event event = at(pixel);
        event.button = button;
        canvas().notifyListeners(type, event);
    }

    void wheel(Point pixel, int notches) {
        Event event = at(pixel);
        event.count = notches;
        canvas().notifyListeners(SWT.MouseVerticalWheel, event);
    }

    /** Shows a point of the scene at a pixel, in its natural size. */
    void centre(Point point, Point pixel) {
        view.getAdapter(InteractionContext.class).moveView(new Viewport(1, pixel.minus(point)));
        await(this::isPainted);
    }

    /** Handles what is waiting, and paints now and not at the display's next tick. */
    void paint() {
        boolean more = true;
        while (more) {
            more = display.readAndDispatch();
        }
        canvas().update();
    }

    void pause() {
        LockSupport.parkNanos(FRAME_NANOS);
    }

    /** Runs the event loop as the workbench does, sleeping while there is nothing to do. */
    void await(BooleanSupplier condition) {
        AtomicBoolean late = new AtomicBoolean();
        Runnable alarm = () -> late.set(true);
        display.timerExec(PATIENCE_MILLIS, alarm);
        while (!condition.getAsBoolean()) {
            if (late.get()) {
                throw new IllegalStateException(
                        "Gave up waiting, with " + view.content().status());
            } else if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
        display.timerExec(-1, alarm);
    }

    private Canvas canvas() {
        return view.getAdapter(Canvas.class);
    }

    private ITextViewer viewer() {
        return page.getActiveEditor().getAdapter(ITextViewer.class);
    }

    private static Event at(Point pixel) {
        Event event = new Event();
        event.x = (int) pixel.x();
        event.y = (int) pixel.y();
        return event;
    }
}
