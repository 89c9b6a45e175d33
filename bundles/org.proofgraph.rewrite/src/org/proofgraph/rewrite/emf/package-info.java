/** Converts between the EMF model and plain graphs and kinds, and reads and writes XMI. */
package org.proofgraph.rewrite.emf;
