package org.proofgraph.rewrite.rule;

import java.util.function.Function;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;

/** Names the parts of a graph for a reader. */
public record Describer(Function<Node, String> node, Function<Port, String> port) {}
