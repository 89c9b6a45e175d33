/** The built-in orders of steps, and the loop that runs one within its limits. */
package org.proofgraph.rewrite.strategy;
