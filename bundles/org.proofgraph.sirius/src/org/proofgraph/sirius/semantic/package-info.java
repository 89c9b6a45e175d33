/** The EMF graph that Sirius draws. It follows a declaration, and passes edits on to it. */
package org.proofgraph.sirius.semantic;
