/** Recursion that does not use the call stack, since a graph may be as deep as it is large. */
package org.proofgraph.logic.walk;
