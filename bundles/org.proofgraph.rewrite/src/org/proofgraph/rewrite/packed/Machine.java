package org.proofgraph.rewrite.packed;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.Run;

/** One run of a {@link Program}. */
public final class Machine {
    /** In steps and copied blocks: about a millisecond. */
    private static final long POLL_INTERVAL = 1 << 16;

    /** For each redex that is waiting, so that looking through them all costs little. */
    private static final int TURNS_PER_COLLECTION = 64;

    private final Program program;
    private final Limits limits;
    private final LongPredicate proceed;
    private final Heap heap;
    private final EagerQueue pending;
    private final PackedRegions regions;
    private final IntStack kept = new IntStack();
    private final long[] counts;
    private final List<Integer> used = new ArrayList<>();
    private long steps;
    private long nextPoll;
    /** Null until a limit is reached. */
    private Run.Ending limit;

    /** @param graph empty if it outgrew the heap in the middle of a step */
    public record Result(Run run, Optional<PackedGraph> graph) {}

    Machine(Program program, Limits limits, LongPredicate proceed) {
        this.program = program;
        this.limits = limits;
        this.proceed = proceed;
        this.heap = new Heap(program.roles);
        this.pending = new EagerQueue(heap, program);
        this.regions = new PackedRegions(heap);
        this.counts = new long[program.names().size()];
    }

    Result run(Graph start) {
        Optional<PackedGraph> graph = Optional.empty();
        try {
            Packing packing = new Packing(start, heap, pending.ports::push);
            if (program.needs.isPresent()) {
                reduceOnDemand(packing, program.needs.get());
            } else {
                reduceFreely();
            }
            graph = Optional.of(new PackedGraph(heap, packing));
        } catch (TooLargeException | OutOfMemoryError e) {
            // The memory may be short for other reasons. A run holds only its own few arrays, which now go.
            limit = Run.Ending.SIZE_LIMIT;
        }
        Map<String, Long> byRule = new LinkedHashMap<>();
        used.forEach(rule -> byRule.put(program.names().get(rule), counts[rule]));
        return new Result(
                new Run(limit == null ? Run.Ending.IRREDUCIBLE : limit, steps, byRule, Optional.empty()), graph);
    }

    /** True if the wire has a redex, which is rewritten unless the run has to end. */
    boolean rewrite(int port, int far) {
        Program.Step step = program.any[heap.roles.pair(port, far)];
        return step != null && take(step, port, far);
    }

    private void reduceFreely() {
        while (limit == null && !pending.ports.isEmpty()) {
            for (long turns = TURNS_PER_COLLECTION * (1L + pending.ports.size());
                    turns > 0 && limit == null && !pending.ports.isEmpty();
                    turns--) {
                rewriteEagerly(pending.ports.pop());
            }
            collectGarbage();
        }
    }

    /** Takes the waiting redexes that shrink the graph, to which a run that never ends would not come back. */
    private void collectGarbage() {
        while (limit == null && !pending.ports.isEmpty()) {
            int port = pending.ports.pop();
            Program.Step step = program.eager[heap.roles.pair(port, heap.peer(port))];
            if (step != null && step.shrinks) {
                rewriteEagerly(port);
            } else {
                kept.push(port);
            }
        }
        while (!kept.isEmpty()) {
            pending.ports.push(kept.pop());
        }
    }

    private void reduceOnDemand(Packing packing, StrictPorts needs) {
        PackedDemand demand = new PackedDemand(this, heap, needs);
        for (int i = packing.boundaryCount() - 1; i >= 0; i--) {
            if (heap.roles.spec(packing.boundary(i)).orElseThrow().takes()) {
                demand.want(packing.boundary(i));
            }
        }
        int swept = 0;
        while (limit == null && swept >= 0) {
            if (!pending.ports.isEmpty()) {
                rewriteEagerly(pending.ports.removeFirst());
            } else if (!demand.advance()) {
                swept = sweep(swept);
            }
        }
    }

    private void rewriteEagerly(int port) {
        int far = heap.peer(port);
        Program.Step step = program.eager[heap.roles.pair(port, far)];
        if (step != null && heap.peer(far) == port) {
            take(step, port, far);
        }
    }

    /** Rewrites any redex, going round the heap from an address. Returns where it was, or -1 if there is none. */
    private int sweep(int start) {
        int mask = heap.roles.mask;
        for (int passed = 0; passed < heap.top; passed++) {
            int address = start + passed - (start + passed < heap.top ? 0 : heap.top);
            int port = heap.cells[address];
            if (program.startsRedex[port & mask] && address > CellRoles.SPARE && rewrite(port, heap.peer(port))) {
                return address;
            }
        }
        return -1;
    }

    private boolean take(Program.Step first, int port, int far) {
        if (steps + regions.copied >= nextPoll && !mayGoOn()) {
            return true;
        }
        for (Program.Step step = first; step != null; step = step.otherwise) {
            if (step.procedure()
                    .apply(heap, pending, regions, step.reversed ? far : port, step.reversed ? port : far)) {
                steps++;
                if (counts[step.rule]++ == 0) {
                    used.add(step.rule);
                }
                return true;
            }
        }
        return false;
    }

    private boolean mayGoOn() {
        nextPoll = steps + regions.copied + Math.min(POLL_INTERVAL, limits.steps() - steps);
        if (steps >= limits.steps() || !proceed.test(steps)) {
            limit = Run.Ending.STEP_LIMIT;
        } else if (regions.copied > limits.work()) {
            limit = Run.Ending.WORK_LIMIT;
        }
        return limit == null;
    }
}
