package org.proofgraph.benchmarks.engine;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Each operation on a deep proof, and on one of ten times the size. */
@State(Scope.Benchmark)
public class ScalingBenchmark {
    @Param
    private Operation operation;

    @Param({"1", "10"})
    private int scale;

    private Supplier<Object> work;

    @Setup
    public void prepare() {
        work = operation.on(Workloads.chain(operation.smallerSize() * scale));
    }

    @Benchmark
    public Object run() {
        return work.get();
    }
}
