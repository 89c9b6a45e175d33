/** Port graphs as plain mutable objects, on which every algorithm runs. They know no logic. */
package org.proofgraph.graph;
