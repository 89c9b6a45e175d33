package org.proofgraph.ui.diagram;

import java.util.Map;
import java.util.Optional;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.rewrite.tactic.Tactic;

/**
 * A frame, and what it was made from.
 *
 * @param scripted whether the board is that of a script's start, which may be in another file
 * @param meaning while the {@link Subject#meaning} stays this, the derivation tree is kept
 * @param strategies those for this graph, by name, over the very rules of its tree
 */
record Drawn(DiagramModel board, boolean scripted, Frame frame, Object meaning, Map<String, Tactic> strategies) {

    /** What to keep to in laying out a board. A drawing that has lost its positions is laid out afresh. */
    Optional<Scene> guideFor(DiagramModel next) {
        return frame.scene()
                .filter(any -> board.exhibit().places().isEmpty()
                        || !next.exhibit().places().isEmpty());
    }
}
