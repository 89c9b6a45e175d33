/** Reads a drawing back as a term, and as a derivation set out as a tree. */
package org.proofgraph.diagram.tree;
