/** Makes the workbench read and save a file in the encoding that the command line would use. */
package org.proofgraph.ui.files;
