package org.proofgraph.diagram.gesture;

import java.util.Optional;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.logic.graph.PortId;

/**
 * An entry of a menu of edits.
 *
 * @param group the submenu that it is in, or the empty string
 * @param target the port to point out while the entry is considered
 */
public record EditChoice(String group, String label, Edit edit, Optional<PortId> target) {

    EditChoice(String group, String label, Edit edit) {
        this(group, label, edit, Optional.empty());
    }
}
