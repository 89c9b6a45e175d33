/** From a text to the syntax tree of each declaration: tokens, the Xtext parser, error messages and error recovery. */
package org.proofgraph.dsl.syntax;
