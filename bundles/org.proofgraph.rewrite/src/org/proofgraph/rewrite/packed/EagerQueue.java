package org.proofgraph.rewrite.packed;

/** The ports at which a step has made a wire that an eager rule may match. */
final class EagerQueue {
    final IntStack ports = new IntStack();

    private final Heap heap;
    private final Program.Step[] eager;

    EagerQueue(Heap heap, Program program) {
        this.heap = heap;
        this.eager = program.eager;
    }

    /** Links two ports, and takes note if need be. */
    void join(int one, int other) {
        heap.link(one, other);
        if (eager[heap.roles.pair(one, other)] != null) {
            ports.push(one);
        }
    }
}
