package org.proofgraph.benchmarks.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.GraphToTerm;
import org.proofgraph.reduction.Rulebook;

/** From a parsed λ-term to its normal form as a term. */
@State(Scope.Benchmark)
public class TermBenchmark {
    @Param({"lennart", "numeral", "tree"})
    private String term;

    private ProofStructure drawing;
    private ClosureEvaluator.Code code;

    @Setup
    public void prepare() throws IOException {
        Analysis analysis = switch (term) {
            case "numeral" ->
                Workloads.checked(SourceFormat.PROOF, Workloads.numeral("tenThousand", "hundred", "five"));
            case "tree" -> Workloads.checked(SourceFormat.PROOF, Workloads.tree(20));
            default ->
                Workloads.checked(SourceFormat.LAM, Files.readString(Path.of(System.getProperty(Benchmarks.LENNART))));
        };
        drawing = Workloads.last(analysis);
        code = ClosureEvaluator.compile(
                GraphToTerm.withSharing(analysis.declarations().get(0).proof().orElseThrow())
                        .body(),
                List.of());
    }

    @Benchmark
    public Object proofgraph() {
        return Workloads.normalise(drawing, Rulebook.BUILT_IN)
                .resultGraph()
                .term()
                .orElseThrow();
    }

    @Benchmark
    public Object closures() {
        return ClosureEvaluator.normalise(code);
    }
}
