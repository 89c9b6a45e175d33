/** The tree of the reductions that a user has tried, and a position in it. */
package org.proofgraph.reduction.tree;
