/** Formulas and sequents over any connectives, the matching of a scheme, and how they are printed. */
package org.proofgraph.kernel.formula;
