package org.proofgraph.diagram.scene;

import java.util.Set;
import org.proofgraph.logic.graph.PortId;

/**
 * What to draw attention to.
 *
 * @param flawed the ports that have a problem other than the lack of a wire
 * @param doorless the ports whose wires lack only a door
 * @param redex the nodes that the next step rewrites
 */
public record Highlights(Set<PortId> flawed, Set<PortId> doorless, Set<Long> redex) {
    public static final Highlights NONE = new Highlights(Set.of(), Set.of(), Set.of());

    public Highlights {
        flawed = Set.copyOf(flawed);
        doorless = Set.copyOf(doorless);
        redex = Set.copyOf(redex);
    }
}
