package org.proofgraph.benchmarks.engine;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;

/** Unary Ackermann(3, 10) as an interaction net. */
@State(Scope.Benchmark)
public class NetBenchmark {
    private static final long INTERACTIONS = 67_059_751;

    private Analysis analysis;
    private Path program;

    @Setup
    public void prepare() throws IOException {
        analysis = Workloads.checked(SourceFormat.PROOF, Workloads.ackermann(3, 10));
        program = Files.writeString(Files.createTempFile("ackermann", ".in"), Workloads.ackermannForInpla(3, 10));
    }

    @TearDown
    public void cleanUp() throws IOException {
        Files.delete(program);
    }

    /** With the compiling of the rules. */
    @Benchmark
    public void proofgraph() {
        long steps = Workloads.normalise(
                        Workloads.last(analysis), analysis.scope().rulebook())
                .run()
                .steps();
        if (steps != INTERACTIONS) {
            throw new IllegalStateException(steps + " interactions");
        }
    }

    /** The whole process, whose start takes a few milliseconds. */
    @Benchmark
    public void inpla() throws IOException {
        Process process = new ProcessBuilder(System.getProperty(Benchmarks.INPLA), "-f", program.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (!output.contains(INTERACTIONS + " interactions")) {
            throw new IllegalStateException(output);
        }
    }
}
