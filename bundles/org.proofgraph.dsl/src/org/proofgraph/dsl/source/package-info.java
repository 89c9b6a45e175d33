/**
 * What reading a file gives: its checked declarations, their problems and their places. All but a scope are immutable.
 */
package org.proofgraph.dsl.source;
