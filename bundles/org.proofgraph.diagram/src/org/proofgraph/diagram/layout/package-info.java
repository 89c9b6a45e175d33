/**
 * Turns a graph into a scene: with ELK if the text gives no positions, and round the placed nodes if it does. Start at
 * {@link org.proofgraph.diagram.layout.SceneBuilder}.
 */
package org.proofgraph.diagram.layout;
