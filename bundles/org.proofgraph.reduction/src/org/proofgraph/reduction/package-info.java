/** Normalises proofs and nets, checks what comes out, and checks the rules that users add. */
package org.proofgraph.reduction;
