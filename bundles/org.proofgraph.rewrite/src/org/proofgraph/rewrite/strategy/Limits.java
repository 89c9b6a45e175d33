package org.proofgraph.rewrite.strategy;

/**
 * Where a run gives up.
 *
 * @param size the most nodes and rows that the graph may have
 */
public record Limits(long steps, long size) {
    /** One step can copy a whole region, so steps alone do not bound the time. */
    private static final long WORK_PER_STEP = 20;

    /** The most nodes and rows that a run may create or scan. */
    public long work() {
        return Math.min(steps, Long.MAX_VALUE / (2 * WORK_PER_STEP)) * WORK_PER_STEP + size;
    }
}
