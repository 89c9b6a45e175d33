/** What all parts of the workbench share: content types, colours, painting on SWT, and background tasks. */
package org.proofgraph.ui;
