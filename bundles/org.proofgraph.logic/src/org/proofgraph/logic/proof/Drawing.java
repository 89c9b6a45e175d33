package org.proofgraph.logic.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.proofgraph.logic.TooLargeException;
import org.proofgraph.logic.graph.Assembly;
import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.LinearScopes;
import org.proofgraph.logic.graph.Statement;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Kind;
import org.proofgraph.rewrite.graph.Node;

/**
 * A graph, which may be unfinished or wrong, and what it claims. Holders do not change the graph: they copy it.
 *
 * @param graph has the boundary of {@link Statement#emptyGraph}
 * @param lemmas what the node kinds that are not among {@link Kinds} stand for
 */
public record Drawing(Statement statement, Graph graph, Set<Lemma> lemmas) {

    public Drawing {
        lemmas = Set.copyOf(lemmas);
        List<Kind> boundary = new ArrayList<>(Collections.nCopies(statement.hypotheses().size(), Kinds.HYPOTHESIS));
        boundary.add(Kinds.CONCLUSION);
        if (!graph.boundary().stream().map(Node::kind).toList().equals(boundary)) {
            throw new IllegalArgumentException("The graph does not have the boundary of its statement");
        }
    }

    public Drawing(Statement statement, Graph graph) {
        this(statement, graph, Set.of());
    }

    public Drawing claiming(Statement claim) {
        return new Drawing(claim, graph, lemmas);
    }

    public Optional<Lemma> lemmaOf(Node node) {
        return lemmas.stream().filter(lemma -> lemma.kind() == node.kind()).findFirst();
    }

    /**
     * A copy with the graph of each lemma in place of its node.
     *
     * @throws TooLargeException if that would be too large
     */
    public Drawing unfolded() {
        Graph copy = graph.copy();
        for (Node node : copy.nodesOldestFirst()) {
            lemmaOf(node).ifPresent(lemma -> lemma.unfold(node, copy));
            Assembly.checkSize(copy);
        }
        if (statement.linear() && !lemmas.isEmpty()) {
            LinearScopes.remove(copy);
        }
        return new Drawing(statement, copy);
    }
}
