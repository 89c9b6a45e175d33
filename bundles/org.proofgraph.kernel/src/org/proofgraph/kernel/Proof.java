package org.proofgraph.kernel;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.kernel.formula.Sequent;

/** A graph that the {@link Kernel} has confirmed. Nothing else can make one, and it cannot be changed. */
public final class Proof {
    private final Statement statement;
    private final Graph graph;
    private final List<TypedKind> axioms;

    Proof(Statement statement, Graph graph, Collection<TypedKind> axioms) {
        this.statement = statement;
        this.graph = graph.copy();
        this.axioms = axioms.stream().sorted(Comparator.comparing(Kind::name)).toList();
    }

    /** What is proved. Unless it is untyped, every formula is stated. */
    public Statement statement() {
        return statement;
    }

    /** Empty if the proof is untyped. */
    public Optional<Sequent> sequent() {
        return statement.sequent();
    }

    /** The kinds of its nodes that are no rules of the kernel's calculus, by name. It holds if they do. */
    public List<TypedKind> axioms() {
        return List.copyOf(axioms);
    }

    /** The number of its nodes and doors. */
    public long size() {
        return graph.size();
    }

    /** A copy. */
    public Graph graph() {
        return graph.copy();
    }
}
