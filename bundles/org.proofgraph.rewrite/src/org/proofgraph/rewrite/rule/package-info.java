/** The general engine: it compiles rule models, finds their matches and replaces them. */
package org.proofgraph.rewrite.rule;
