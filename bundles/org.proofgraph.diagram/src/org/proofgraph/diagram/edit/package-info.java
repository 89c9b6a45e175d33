/** The edits that a user can make to a drawing. Each changes a working copy of the graph, and never the text. */
package org.proofgraph.diagram.edit;
