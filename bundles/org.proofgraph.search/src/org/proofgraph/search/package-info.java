/** A decision procedure for intuitionistic propositional logic. It is not trusted. */
package org.proofgraph.search;
