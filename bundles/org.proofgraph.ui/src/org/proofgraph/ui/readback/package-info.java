/** The view that shows the diagram as a term and as a proof tree. */
package org.proofgraph.ui.readback;
