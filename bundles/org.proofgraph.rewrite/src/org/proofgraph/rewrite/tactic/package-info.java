/** The strategies that users write, and their interpreter. */
package org.proofgraph.rewrite.tactic;
