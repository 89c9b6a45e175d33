/**
 * Writes a changed proof or net over the text of its declaration, and keeps the comments and the layout of that text.
 */
package org.proofgraph.dsl.write;
