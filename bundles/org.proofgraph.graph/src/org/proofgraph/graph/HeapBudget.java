package org.proofgraph.graph;

/** Lowers a limit to what the heap can hold, so that a small JVM refuses at once what it would die of later. */
public final class HeapBudget {
    private HeapBudget() {}

    /** @param bytesEach about what one of the things counted takes, with all that is made from it */
    public static int allows(int limit, int bytesEach) {
        return (int) Math.min(limit, Runtime.getRuntime().maxMemory() / bytesEach);
    }
}
