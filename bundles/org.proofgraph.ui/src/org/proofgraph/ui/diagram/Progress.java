package org.proofgraph.ui.diagram;

import java.util.function.ObjLongConsumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Display;

/** Carries word of one run to the UI thread, a few times a second, and a cancellation back. */
final class Progress {

    private static final long PERIOD_NANOS = 200_000_000;

    private final Display display;
    private final ObjLongConsumer<Progress> listener;
    private volatile boolean cancelled;
    private long lastReport = System.nanoTime();

    Progress(Display display, ObjLongConsumer<Progress> listener) {
        this.display = display;
        this.listener = listener;
    }

    void cancel() {
        cancelled = true;
    }

    /** For the thread of the run. */
    boolean proceed(long steps, IProgressMonitor monitor) {
        if (System.nanoTime() - lastReport > PERIOD_NANOS && !display.isDisposed()) {
            lastReport = System.nanoTime();
            display.asyncExec(() -> listener.accept(this, steps));
        }
        return !cancelled && !monitor.isCanceled();
    }
}
