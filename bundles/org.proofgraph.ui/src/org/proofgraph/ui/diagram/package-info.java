/** The Diagram view. It follows the cursor of the text editor, and writes its edits into that editor's document. */
package org.proofgraph.ui.diagram;
