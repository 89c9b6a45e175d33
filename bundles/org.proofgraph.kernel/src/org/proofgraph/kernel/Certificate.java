package org.proofgraph.kernel;

import java.util.List;
import java.util.Map;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.formula.Formula;

/**
 * Why a graph is a proof. Whoever finds one need not be trusted.
 *
 * @param order each node once, after those that it depends on
 * @param scopes for each node that lies in a scope, the owner of the innermost one
 * @param formulas what each wire carries, by the port that gives it; an untyped statement needs none
 */
public record Certificate(List<Node> order, Map<Node, Node> scopes, Map<Port, Formula> formulas) {}
