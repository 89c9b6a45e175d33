/** Finds the certificate of a graph for the kernel, or else says what is wrong with the graph. */
package org.proofgraph.logic.proof;
