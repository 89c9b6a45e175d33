/** Installs the examples project in a new workspace, and opens the guided tour. */
package org.proofgraph.product;
