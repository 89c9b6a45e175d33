package org.proofgraph.benchmarks.engine;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs one group of benchmarks. Those that need a file of someone else's run only if a system property names it. */
public final class Benchmarks {
    static final String INPLA = "proofgraph.inpla";
    static final String LENNART = "proofgraph.lennart";

    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(2)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .shouldDoGC(true)
                .shouldFailOnError(true);
        switch (arguments[0]) {
            case "nets" -> {
                options.include(
                        NetBenchmark.class.getName() + (System.getProperty(INPLA) == null ? ".proofgraph" : ""));
                options.jvmArgsAppend("-XX:+UseSerialGC", "-Xms1g", "-Xmx1g");
            }
            case "terms" -> {
                options.include(TermBenchmark.class.getName()).jvmArgsAppend("-XX:+UseSerialGC", "-Xms1g", "-Xmx1g");
                if (System.getProperty(LENNART) == null) {
                    options.param("term", "numeral", "tree");
                }
            }
            default ->
                options.include(ScalingBenchmark.class.getName())
                        .addProfiler(GCProfiler.class)
                        .shouldDoGC(false)
                        .jvmArgsAppend("-XX:+UseSerialGC", "-Xms4g", "-Xmx4g");
        }
        new Runner(options.build()).run();
    }
}
