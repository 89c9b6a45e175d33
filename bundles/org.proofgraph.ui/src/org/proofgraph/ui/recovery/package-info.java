/** Guards the user's text: backs up unsaved changes, restores them after a crash, and notices changes on disk. */
package org.proofgraph.ui.recovery;
