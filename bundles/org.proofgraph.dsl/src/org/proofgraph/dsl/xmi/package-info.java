/**
 * Turns declarations into the parts of a port graph document, and those parts back into checked signatures, rules,
 * graphs and derivations. Nothing in a model is trusted.
 */
package org.proofgraph.dsl.xmi;
