/** Prints terms, derivations, graphs and definitions so that they read back as themselves. */
package org.proofgraph.dsl.print;
