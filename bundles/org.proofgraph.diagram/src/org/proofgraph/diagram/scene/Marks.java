package org.proofgraph.diagram.scene;

import java.util.Set;

import org.proofgraph.logic.graph.PortId;

/** What to draw attention to: the ports that have a problem, and the nodes of a redex. */
public record Marks(Set<PortId> flawed, Set<Long> redex) {
    public static final Marks NONE = new Marks(Set.of(), Set.of());

    public Marks {
        flawed = Set.copyOf(flawed);
        redex = Set.copyOf(redex);
    }
}
