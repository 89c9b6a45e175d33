/** Natural deductions in sequent form, and their translations to and from graphs. */
package org.proofgraph.logic.derivation;
