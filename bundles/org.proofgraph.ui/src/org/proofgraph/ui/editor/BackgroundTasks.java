package org.proofgraph.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Runs a task whose result the UI thread needs, in such a way that a long one cannot freeze the workbench. */
final class BackgroundTasks {
    private static final Duration GLANCE = Duration.ofMillis(300);
    private static final Duration BRIEF = Duration.ofSeconds(3);

    private BackgroundTasks() {}

    /** If it takes long, the UI thread goes on painting and offers to cancel. Empty if the user does. */
    static <T> Optional<T> await(Supplier<T> task) {
        if (Display.getCurrent() == null) {
            return Optional.of(task.get());
        }
        CompletableFuture<T> running = start(task);
        if (within(GLANCE, running).isEmpty()) {
            try {
                PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                    while (within(GLANCE, running).isEmpty() && !monitor.isCanceled()) {
                        monitor.worked(1);
                    }
                });
            } catch (InvocationTargetException | InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
        return within(Duration.ZERO, running);
    }

    /**
     * For a caller that cannot let events be handled meanwhile, such as a hover being built. Empty if time runs out.
     */
    static <T> Optional<T> awaitBriefly(Supplier<T> task) {
        return Display.getCurrent() == null ? Optional.of(task.get()) : within(BRIEF, start(task));
    }

    private static <T> CompletableFuture<T> start(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, work -> {
            Thread thread = new Thread(work, "Proofgraph editor");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private static <T> Optional<T> within(Duration patience, CompletableFuture<T> running) {
        return running.thenApply(Optional::of)
                .completeOnTimeout(Optional.empty(), patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
