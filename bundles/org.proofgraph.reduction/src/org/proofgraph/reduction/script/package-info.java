/** Checks and prints scripts: claims that a graph reduces by some steps. */
package org.proofgraph.reduction.script;
