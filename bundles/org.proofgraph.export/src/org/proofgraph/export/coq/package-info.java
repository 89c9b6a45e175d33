/** Proofs as Coq definitions, with axioms and connectives as parameters. */
package org.proofgraph.export.coq;
