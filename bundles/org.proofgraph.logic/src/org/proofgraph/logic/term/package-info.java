/** λ-terms, and their translations to and from graphs. No other package of this bundle knows their forms. */
package org.proofgraph.logic.term;
