/** Opens a Sirius editor beside the text editor, and keeps the two in step. Sirius is called by reflection. */
package org.proofgraph.sirius.editor;
