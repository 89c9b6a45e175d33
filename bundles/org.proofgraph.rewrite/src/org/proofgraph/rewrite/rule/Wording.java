package org.proofgraph.rewrite.rule;

import java.util.function.Function;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;

/** Names the parts of a graph for a reader. */
public record Wording(Function<Node, String> node, Function<Port, String> port) {}
