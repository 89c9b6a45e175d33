package org.proofgraph.logic.proof;

import java.util.Optional;
import org.proofgraph.logic.formula.Sequent;
import org.proofgraph.logic.graph.Statement;
import org.proofgraph.rewrite.graph.Graph;

/** A graph that the {@link Criterion} has accepted. Nothing else can make one, and it cannot be changed. */
public final class Proof {
    private final Statement statement;
    private final Graph graph;
    private final Graph scopedGraph;

    Proof(Statement statement, Graph graph, Graph scopedGraph) {
        this.statement = statement;
        this.graph = graph;
        this.scopedGraph = scopedGraph;
    }

    /** What is proved. Unless it is untyped, every formula is stated. */
    public Statement statement() {
        return statement;
    }

    /** Empty if the proof is untyped. */
    public Optional<Sequent> sequent() {
        return statement.sequent();
    }

    /** The number of its nodes and doors. */
    public long size() {
        return graph.size();
    }

    /** A copy, with no lemma nodes. */
    public Drawing drawing() {
        return new Drawing(statement, graph.copy());
    }

    /** A copy that has its s nodes even if the proof is linear. */
    public Drawing scopedDrawing() {
        return new Drawing(statement, scopedGraph.copy());
    }

    /**
     * The same graph as a proof of another sequent.
     *
     * @throws IllegalArgumentException if it is not one
     */
    public Proof of(Sequent instance) {
        return Criterion.check(new Drawing(statement.stating(instance), graph))
                .proof()
                .orElseThrow(() -> new IllegalArgumentException("Not a proof of " + instance));
    }

    Graph scopedGraph() {
        return scopedGraph;
    }
}
