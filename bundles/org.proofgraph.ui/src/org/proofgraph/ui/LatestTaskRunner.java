package org.proofgraph.ui;

import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobGroup;
import org.eclipse.swt.widgets.Display;

/** Runs one task at a time off the UI thread. A result for anything but the latest task is dropped. */
public final class LatestTaskRunner {
    private final Display display;
    /** A layout cannot be interrupted. One that is out of date may finish, but those behind it never start. */
    private final JobGroup group = new JobGroup("Proofgraph", 2, 0);

    private Job job;

    public LatestTaskRunner(Display display) {
        this.display = display;
    }

    /**
     * @param task gives what is then to be done on the UI thread
     * @param failure is done there instead if the task throws, which is logged
     */
    public void run(String name, Function<IProgressMonitor, Runnable> task, Runnable failure) {
        cancel();
        job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Runnable result = failure;
                try {
                    result = task.apply(monitor);
                } catch (RuntimeException | OutOfMemoryError e) {
                    ILog.of(LatestTaskRunner.class).error("Failed: " + name, e);
                }
                deliver(this, result);
                return Status.OK_STATUS;
            }
        };
        job.setJobGroup(group);
        job.schedule();
    }

    public void cancel() {
        if (job != null) {
            job.cancel();
            job = null;
        }
    }

    private void deliver(Job finished, Runnable result) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (job == finished) {
                    job = null;
                    result.run();
                }
            });
        }
    }
}
