package org.proofgraph.dsl.print;

import java.util.List;
import org.proofgraph.dsl.source.Naming;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.logic.graph.ProofGraphs;

/** Prints the nodes of a {@code graph} declaration, a line each. */
public sealed interface LinePrinter permits GraphPrinter, NetPrinter {

    /** @param naming the names to keep; whatever it leaves out gets a new one */
    static LinePrinter of(Graph graph, Naming naming) {
        return ProofGraphs.isNet(graph) ? new NetPrinter(graph, naming) : new GraphPrinter(graph, naming);
    }

    /** The nodes that have a line. */
    List<Node> order();

    String name(Node node);

    /** Without its position. */
    String line(Node node);
}
