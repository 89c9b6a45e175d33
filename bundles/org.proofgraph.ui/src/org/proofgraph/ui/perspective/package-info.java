/** The layout of the views in the Proofgraph perspective. */
package org.proofgraph.ui.perspective;
