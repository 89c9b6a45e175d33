/** The wizard that exports what the Diagram view shows. */
package org.proofgraph.ui.export;
