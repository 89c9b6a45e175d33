/** Reductions kept as lists of redexes, from which any of their graphs can be made again. */
package org.proofgraph.rewrite.path;
