/** Keeps the markers of the Problems view up to date, for files that are open and files that are not. */
package org.proofgraph.ui.problems;
