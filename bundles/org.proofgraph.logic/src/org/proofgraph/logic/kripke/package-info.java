/** Kripke models, and the check that one refutes a sequent. */
package org.proofgraph.logic.kripke;
