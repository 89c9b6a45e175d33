package org.proofgraph.diagram.gesture;

import java.util.Optional;
import org.proofgraph.logic.graph.PortId;

/**
 * An entry of a pop-up menu on the canvas.
 *
 * @param group the submenu that it is in, or the empty string
 * @param target the port to point out while the entry is considered
 */
public record MenuEntry(String group, String label, Optional<PortId> target, InteractionContext.Attempt action) {
    public MenuEntry(String group, String label, InteractionContext.Attempt action) {
        this(group, label, Optional.empty(), action);
    }
}
