/** The command line. Its commands, options and JSON are API; its classes are not. */
package org.proofgraph.cli;
