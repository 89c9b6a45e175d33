/** The New Proof wizard. */
package org.proofgraph.ui.wizard;
