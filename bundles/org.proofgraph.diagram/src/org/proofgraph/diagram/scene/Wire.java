package org.proofgraph.diagram.scene;

import org.proofgraph.logic.graph.PortId;

/** Names a wire of a scene, from the port that gives. */
public record Wire(PortId source, PortId target) {

    public boolean touches(PortId port) {
        return source.equals(port) || target.equals(port);
    }

    /** The end that is not the one given. */
    public PortId opposite(PortId end) {
        return source.equals(end) ? target : source;
    }
}
