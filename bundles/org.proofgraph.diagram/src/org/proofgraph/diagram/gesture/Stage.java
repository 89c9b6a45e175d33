package org.proofgraph.diagram.gesture;

import java.util.Optional;
import java.util.Set;

import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.Sketch;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.Board;

/**
 * What is on show, and whether it can be edited.
 *
 * @param board empty if the scene is not of the text as it stands
 * @param lock why it cannot be edited; present whenever there is no board
 */
public record Stage(Scene scene, Marks marks, Style style, Optional<Board> board, Optional<String> lock) {

    public static Stage of(Board board, Scene scene, Marks marks, Style style) {
        return new Stage(scene, marks, style, Optional.of(board), board.lock());
    }

    public static Stage locked(Scene scene, Marks marks, Style style, String reason) {
        return new Stage(scene, marks, style, Optional.empty(), Optional.of(reason));
    }

    public Board editable() throws RefusedException {
        if (lock.isPresent()) {
            throw new RefusedException(lock.get());
        }
        return board.orElseThrow();
    }

    public Sketch sketch() throws RefusedException {
        return editable().sketch(scene.positions());
    }

    /** With all that collapsed scopes among them hide. */
    public Set<Long> withHidden(Set<Long> nodes) {
        return style.collapsed().isEmpty() ? nodes : board.map(each -> each.withHidden(nodes, style)).orElse(nodes);
    }

    public Notation notation() {
        return scene.rootOnTop() ? Notation.LAMBDA : Notation.LOGIC;
    }

    Stage showing(Scene other) {
        return new Stage(other, marks, style, board, lock);
    }
}
