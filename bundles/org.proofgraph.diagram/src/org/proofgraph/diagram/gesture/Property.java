package org.proofgraph.diagram.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.diagram.sync.DiagramModel;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Position;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rules.Kinds;

/**
 * A fact about the selected node or wire.
 *
 * @param setter makes the edit for a new value; empty if it cannot be set
 */
public record Property(String name, String value, Optional<Setter> setter) {

    /** Reads what a user has entered. */
    public interface Setter {
        Edit edit(String value) throws RefusedException;
    }

    /** Those of the one node, wire or port that is selected; otherwise none. */
    public static List<Property> of(Selection selection, Stage stage) {
        Optional<DiagramModel> board = stage.board().filter(any -> stage.lock().isEmpty());
        if (board.isEmpty() || selection.nodes().size() + selection.wires().size() > 1) {
            return List.of();
        }
        Optional<NodeShape> node = selection.nodes().stream().findFirst().flatMap(stage.scene()::node);
        if (node.isPresent()) {
            return ofNode(node.get(), board.get(), stage);
        }
        Optional<Wire> wire = selection.wires().stream().findFirst();
        return wire.isPresent()
                ? ofWire(wire.get(), board.get(), stage)
                : selection.port().flatMap(stage.scene()::port).stream()
                        .map(port -> fixed("Port", Legend.describe(port, stage)))
                        .toList();
    }

    private static List<Property> ofNode(NodeShape shape, DiagramModel board, Stage stage) {
        Node node = board.node(shape.id()).orElseThrow();
        SourceMap source = board.declaration().source().orElseThrow();
        Position at = stage.scene().position(shape.box().centre());
        List<Property> properties = new ArrayList<>();
        properties.add(fixed(
                "Kind",
                node.has(NodeRole.BOUNDARY) ? node.kind().name().toLowerCase(Locale.ROOT) : Legend.name(node.kind())));
        if (node.kind() != Kinds.CONCLUSION
                && source.form() != Form.PROOF
                && source.naming().nodes().containsKey(node.id())) {
            properties.add(settable("Name", node.name(), name -> new Edit.Rename(shape.id(), name.strip())));
        }
        if (node.has(NodeRole.BOUNDARY) && source.stated().typed()) {
            int index = board.exhibit().drawing().graph().boundary().indexOf(node);
            Optional<Formula> stated = node.kind() == Kinds.CONCLUSION
                    ? source.stated().conclusion()
                    : source.stated().hypotheses().get(index).formula();
            properties.add(settable(
                    "Formula", stated.map(Formula::toString).orElse(""), text -> new Edit.State(shape.id(), text)));
        } else if (stage.isNet()) {
            node.ports().stream()
                    .filter(port -> !port.spec().states().isEmpty())
                    .forEach(port -> properties.add(settable(
                            "State (" + port.spec().name() + ")",
                            port.state(),
                            state -> new Edit.SetState(board.exhibit().id(port), state.strip()))));
        } else {
            shape.ports().stream()
                    .filter(port -> !port.traits().formula().isEmpty())
                    .forEach(port -> properties.add(fixed(
                            (port.traits().gives() ? "Gives" : "Takes") + " ("
                                    + node.ports().get(port.id().index()).spec().name()
                                    + (node.rows().isEmpty()
                                            ? ""
                                            : " " + (port.id().index() + 1) / 2) + ")",
                            port.traits().formula())));
        }
        properties.add(settable(
                "X",
                Integer.toString(at.x()),
                text -> new Edit.Move(Set.of(shape.id()), Position.near(number(text) - at.x(), 0))));
        properties.add(settable(
                "Y",
                Integer.toString(at.y()),
                text -> new Edit.Move(Set.of(shape.id()), Position.near(0, number(text) - at.y()))));
        return properties;
    }

    private static List<Property> ofWire(Wire wire, DiagramModel board, Stage stage) {
        Port source = port(wire.source(), board);
        return List.of(
                settable(
                        "Name",
                        board.declaration()
                                .source()
                                .orElseThrow()
                                .naming()
                                .name(source)
                                .orElse(""),
                        name -> new Edit.NameWire(wire.source(), name.strip())),
                fixed(
                        "Formula",
                        stage.scene().port(wire.source()).orElseThrow().traits().formula()),
                fixed("From", ProofGraphs.describe(source)),
                fixed("To", ProofGraphs.describe(port(wire.target(), board))));
    }

    private static Port port(PortId shape, DiagramModel board) {
        return board.node(shape.node()).orElseThrow().ports().get(shape.index());
    }

    private static double number(String text) throws RefusedException {
        if (!text.strip().matches("-?\\d{1,6}")) {
            throw new RefusedException("'" + text + "' is not a whole number of at most six digits.");
        }
        return Integer.parseInt(text.strip());
    }

    private static Property fixed(String name, String value) {
        return new Property(name, value, Optional.empty());
    }

    private static Property settable(String name, String value, Setter setter) {
        return new Property(name, value, Optional.of(setter));
    }
}
