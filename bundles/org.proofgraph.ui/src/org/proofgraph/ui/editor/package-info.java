/** Plugs the services of the language into Eclipse's Generic Editor, and checks each open document as it is typed. */
package org.proofgraph.ui.editor;
