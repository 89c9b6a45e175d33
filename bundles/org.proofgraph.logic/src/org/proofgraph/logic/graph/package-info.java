/** The structure of proof graphs: dependencies, regions and doors, and words for their parts. */
package org.proofgraph.logic.graph;
