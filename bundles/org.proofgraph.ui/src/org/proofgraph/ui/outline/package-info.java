/** The page of the Outline view, which lists the declarations of an editor with their verdicts. */
package org.proofgraph.ui.outline;
