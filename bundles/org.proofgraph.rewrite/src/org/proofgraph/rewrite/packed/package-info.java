/** The fast path: a graph packed into one array of ints, and rules compiled to bytecode for it. */
package org.proofgraph.rewrite.packed;
