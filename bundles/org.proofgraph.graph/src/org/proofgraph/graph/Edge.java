package org.proofgraph.graph;

/** An edge, as its two ends. */
public record Edge(Port source, Port target) {

    public Edge reversed() {
        return new Edge(target, source);
    }
}
