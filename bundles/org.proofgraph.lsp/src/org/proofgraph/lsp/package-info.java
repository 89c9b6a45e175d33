/** The language server: the editor's services, over LSP4J. */
package org.proofgraph.lsp;
