/**
 * The services of the editor and the language server, as functions of a checked text. They work on the linked model of
 * a declaration, which is partial where the text has a syntax error.
 */
package org.proofgraph.dsl.assist;
