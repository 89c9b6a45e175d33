/** Searches for a proof at a port with no wire, and draws the countermodel if there is none. */
package org.proofgraph.diagram.goal;
