/** The view of the derivation tree and its statistics, and the command that shows the built-in rules. */
package org.proofgraph.ui.reduction;
