package org.proofgraph.diagram.tests;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.proofgraph.diagram.edit.CopyPaste;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.WiringAdvisor;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.graph.Position;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.rules.Kinds;

/** Seeded edits of a diagram and of its text, sensible or not. */
final class RandomEdits {
    private static final List<UnaryOperator<String>> TYPING = List.of(
            text -> text.replaceFirst("fst", "snd"), text -> text.replaceFirst("AndE2", "AndE1"),
            text -> text.replaceFirst("\\?", "<?, \\\\q. q>"),
                    text -> text.replaceFirst("\\bconclude (?=\\w)", "/* end */ conclude "),
            text -> text.replaceFirst("(?m)^ +\\w+: \\w+\\(.*\n", ""), text -> text.replaceFirst("\\(_", "(loose"),
            text -> text.replaceFirst("(?m)(\\)|\\d)$", "$1 // remark"), text -> text.replaceFirst(" = ", " = \\\\u. "),
            text -> text.replaceFirst("@ \\(-?\\d+", "@ (77"), text -> "// more\n" + text);

    private final Random random;

    RandomEdits(Random random) {
        this.random = random;
    }

    String typed(String text) {
        return pick(TYPING).apply(text);
    }

    Edit edit(Session session) throws RefusedException {
        Scene scene = session.scene();
        long node = pick(scene.nodes()).id();
        PortId port = pick(scene.ports().toList()).id();
        Position at = new Position(random.nextInt(600) - 100, random.nextInt(600) - 100);
        WiringAdvisor advisor = new WiringAdvisor(session.model().workingCopy(Map.of()));
        int choice = random.nextInt(scene.wires().isEmpty() ? 11 : 15);
        return choice >= 11
                ? ofWire(pick(scene.wires()).id(), port, node, at)
                : switch (choice) {
                    case 0 -> new Edit.Add(pick(session.model().kinds()), at);
                    case 1 ->
                        new Edit.Connect(port, pick(scene.ports().toList()).id());
                    case 2 ->
                        new Edit.Connect(
                                port,
                                advisor.partners(port).stream()
                                        .min(Comparator.comparingLong(PortId::node)
                                                .thenComparingInt(PortId::index))
                                        .orElse(port));
                    case 3 -> new Edit.ConnectToNode(port, node);
                    case 4 ->
                        advisor.attachments(port).stream()
                                .findFirst()
                                .<Edit>map(found -> new Edit.Attach(found.kind(), found.index(), port, at))
                                .orElse(new Edit.Arrange());
                    case 5 -> new Edit.Delete(Selection.ofNodes(Set.of(node)));
                    case 6 -> new Edit.Move(Set.of(node), at);
                    case 7 ->
                        random.nextBoolean()
                                ? new Edit.Finish()
                                : new Edit.Reduce(
                                        random.nextInt(4) == 0,
                                        session.model().analysis().scope().rulebook());
                    case 8 -> new Edit.Convert(pick(List.of(Form.TERM, Form.PROOF, Form.GRAPH)));
                    case 9 -> new Edit.Rename(node, "r" + random.nextInt(5));
                    default ->
                        session.model()
                                .paste(
                                        CopyPaste.copy(
                                                session.model().workingCopy(scene.positions()),
                                                new HashSet<>(List.of(node, port.node()))),
                                        at);
                };
    }

    private Edit ofWire(Wire wire, PortId port, long node, Position at) {
        return switch (random.nextInt(5)) {
            case 0 -> new Edit.Delete(Selection.of(wire));
            case 1 -> new Edit.Splice(pick(Kinds.DRAWABLE), wire, at);
            case 2 -> new Edit.SpliceNode(node, wire, at);
            case 3 -> new Edit.NameWire(wire.source(), "v" + random.nextInt(5));
            default -> new Edit.Rewire(wire, new Edit.Connect(wire.target(), port));
        };
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
