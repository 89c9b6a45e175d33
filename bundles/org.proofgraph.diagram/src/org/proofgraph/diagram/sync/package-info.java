/** Keeps a diagram and its text in step: writes an edited graph back, and recognises its nodes after typing. */
package org.proofgraph.diagram.sync;
