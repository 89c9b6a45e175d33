/** Unification of formulas with unknown parts. */
package org.proofgraph.logic.formula;
