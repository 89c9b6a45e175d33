/** Checks the declarations of a file. An elaborator for each sort follows the links of its syntax tree. */
package org.proofgraph.dsl.read;
