package org.proofgraph.benchmarks.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.proofgraph.dsl.print.GraphPrinter;
import org.proofgraph.dsl.print.TermPrinter;
import org.proofgraph.dsl.read.PortGraphFile;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.Node;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.proof.Criterion;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.GraphToTerm;
import org.proofgraph.reduction.Rulebook;

/** What is done to a large proof. */
public enum Operation {
    REDUCE,
    CHECK,
    ISOMORPHISM,
    READ_BACK,
    PRINT,
    SAVE_TEXT,
    LOAD_TEXT,
    SAVE_XMI,
    LOAD_XMI;

    /** Where that is quick enough, even the smaller proof is too large for the processor's caches. */
    int smallerSize() {
        return compareTo(LOAD_TEXT) < 0 ? 100_000 : 10_000;
    }

    /** The work alone, with its input made beforehand. */
    Supplier<Object> on(Proof proof) {
        ProofStructure drawing = ProofStructure.of(proof);
        return switch (this) {
            case REDUCE -> () -> Workloads.normalise(drawing, Rulebook.BUILT_IN);
            case CHECK -> () -> Criterion.check(drawing).proof().orElseThrow();
            case ISOMORPHISM ->
                given(
                        shuffled(drawing.graph()),
                        other -> Isomorphism.find(drawing.graph(), other).orElseThrow());
            case READ_BACK -> () -> GraphToTerm.withSharing(proof);
            case PRINT -> given(GraphToTerm.withSharing(proof), TermPrinter::bare);
            case SAVE_TEXT -> () -> GraphPrinter.declaration("main", drawing);
            case LOAD_TEXT ->
                given(GraphPrinter.declaration("main", drawing), text -> Workloads.checked(SourceFormat.PROOF, text));
            case SAVE_XMI -> () -> PortGraphFile.write(Map.of("main", drawing));
            case LOAD_XMI ->
                given(
                        PortGraphFile.write(Map.of("main", drawing)),
                        text -> Workloads.checked(SourceFormat.PORTGRAPH, text));
        };
    }

    private static <T> Supplier<Object> given(T input, Function<T, Object> work) {
        return () -> work.apply(input);
    }

    private static Graph shuffled(Graph graph) {
        List<Node> nodes = new ArrayList<>(graph.nodesOldestFirst());
        Collections.shuffle(nodes.subList(graph.boundary().size(), nodes.size()), new Random(0));
        Graph copy = new Graph();
        copy.addCopies(nodes);
        return copy;
    }
}
