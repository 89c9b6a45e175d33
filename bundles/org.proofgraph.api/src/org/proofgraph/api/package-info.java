/**
 * The Java library: checks texts and EMF models, rewrites their graphs, and decides sequents. Start at {@link
 * Proofgraph}.
 */
package org.proofgraph.api;
