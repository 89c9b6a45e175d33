/** What a diagram looks like, as plain geometry, and how it is painted. The screen and the exports share it. */
package org.proofgraph.diagram.scene;
