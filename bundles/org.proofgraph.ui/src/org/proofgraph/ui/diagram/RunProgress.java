package org.proofgraph.ui.diagram;

import java.util.function.ObjLongConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Display;

/** Reports the progress of one run to the UI thread a few times a second, and passes a cancellation back. */
final class RunProgress {

    private static final long PERIOD_NANOS = 200_000_000;
    private static final int PATIENCE_MILLIS = 700;

    private final Display display;
    private final ObjLongConsumer<RunProgress> listener;
    private volatile boolean cancelled;
    private volatile long steps;
    private long lastReport = System.nanoTime();

    RunProgress(Display display, ObjLongConsumer<RunProgress> listener) {
        this.display = display;
        this.listener = listener;
    }

    /** Schedules one report even if no step is taken, as when a large graph is being laid out. */
    void expect() {
        display.timerExec(PATIENCE_MILLIS, () -> listener.accept(this, steps));
    }

    void cancel() {
        cancelled = true;
    }

    /** Records the steps taken, and returns whether to go on. The thread of the run calls it. */
    boolean proceed(long taken, IProgressMonitor monitor) {
        steps = taken;
        if (System.nanoTime() - lastReport > PERIOD_NANOS && !display.isDisposed()) {
            lastReport = System.nanoTime();
            display.asyncExec(() -> listener.accept(this, steps));
        }
        return !cancelled && !monitor.isCanceled();
    }
}
