package org.proofgraph.logic.walk;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs library code that recurses on the depth of its input, such as a generated parser, on a very deep stack. */
public final class DeepStack {
    /** Address space only: the pages that are never reached cost no memory. */
    private static final long STACK_BYTES = 512L << 20;

    private DeepStack() {}

    /** Returns or throws whatever the task does. */
    public static <T> T call(Supplier<T> task) {
        try {
            return CompletableFuture.supplyAsync(task, work -> {
                        Thread thread = new Thread(null, work, "Proofgraph deep stack", STACK_BYTES);
                        thread.setDaemon(true);
                        thread.start();
                    })
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** As {@link #call}, for a task that throws a checked exception of the type given. */
    public static <T, E extends Exception> T callChecked(Callable<T> task, Class<E> type) throws E {
        try {
            return call(() -> {
                try {
                    return task.call();
                } catch (Exception e) {
                    throw new CompletionException(e);
                }
            });
        } catch (CompletionException e) {
            throw type.cast(e.getCause());
        }
    }
}
