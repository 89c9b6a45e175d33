package org.proofgraph.diagram.gesture;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.Sketch;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;

/**
 * What is on show, and whether it can be edited.
 *
 * @param exhibit what the scene is of; empty if that is no one graph, or is out of date
 * @param board empty if the scene is not of the text as it stands
 * @param lock why it cannot be edited; present whenever there is no board
 */
public record Stage(
        Scene scene,
        Marks marks,
        Style style,
        Optional<LayoutInput> exhibit,
        Optional<DiagramModel> board,
        Optional<String> lock,
        List<Badge> badges) {

    public Stage {
        badges = List.copyOf(badges);
    }

    public static Stage of(DiagramModel board, Scene scene, Marks marks, Style style) {
        return new Stage(
                scene, marks, style, Optional.of(board.exhibit()), Optional.of(board), board.lock(), List.of());
    }

    public static Stage locked(Optional<LayoutInput> exhibit, Scene scene, Marks marks, Style style, String reason) {
        return new Stage(scene, marks, style, exhibit, Optional.empty(), Optional.of(reason), List.of());
    }

    public Stage with(List<Badge> marked) {
        return new Stage(scene, marks, style, exhibit, board, lock, marked);
    }

    /** Whether there is nothing to see, and nothing to draw in. */
    public boolean isBlank() {
        return scene.nodes().isEmpty() && lock.isPresent();
    }

    public DiagramModel editable() throws RefusedException {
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
        return style.collapsed().isEmpty()
                ? nodes
                : board.map(each -> each.withHidden(nodes, style)).orElse(nodes);
    }

    public Notation notation() {
        return scene.rootOnTop() ? Notation.LAMBDA : Notation.LOGIC;
    }

    boolean isNet() {
        return exhibit.filter(each -> each.drawing().isNet()).isPresent();
    }

    /** Those that can be added. */
    List<Kind> kinds() {
        return exhibit.map(each -> each.drawing().kinds()).orElse(List.of());
    }

    Optional<Node> node(long shape) {
        return exhibit.flatMap(each -> each.node(shape));
    }

    /** The badges would be in the wrong places. */
    Stage showing(Scene other) {
        return new Stage(other, marks, style, exhibit, board, lock, List.of());
    }
}
