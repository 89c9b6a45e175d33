/** Rules written with named wires: when one is well formed, and the model that it stands for. */
package org.proofgraph.rules.notation;
