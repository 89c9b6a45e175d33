/** What the views show of a reduction: its redexes, its next step, its tree, its sizes, and the pictures of rules. */
package org.proofgraph.diagram.reduce;
