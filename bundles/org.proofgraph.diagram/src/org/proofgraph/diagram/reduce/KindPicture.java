package org.proofgraph.diagram.reduce;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Schemes;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** Draws kinds of node, each with the names of its ports and their formulas. */
public final class KindPicture {
    private static final int KINDS_PER_ROW = 3;

    /** It lists no kinds, so that no scope is tinted. */
    private static final NetSignature PLAIN = new NetSignature("", List.of(), false);

    private KindPicture() {}

    public static Scene of(List<Kind> kinds) {
        return Scenes.inColumn(Lists.partition(kinds, KINDS_PER_ROW).stream()
                .map(row -> Scenes.inRow(row.stream().map(KindPicture::of).toList()))
                .toList());
    }

    /** A formula with the connective, above those of the kinds that mention it. */
    public static Scene of(Connective connective, List<Kind> kinds) {
        Formula sample = connective.of(Stream.of("A", "B")
                .limit(connective.arity())
                .map(Formula.Atom::new)
                .toArray(Formula[]::new));
        List<Kind> rules = kinds.stream()
                .filter(kind -> Schemes.mentions(kind, connective))
                .toList();
        Scene heading = Scenes.caption(sample.toString());
        return rules.isEmpty() ? heading : Scenes.inColumn(List.of(heading, of(rules)));
    }

    private static Scene of(Kind kind) {
        Graph graph = new Graph();
        Node node = graph.add(kind);
        if (!kind.rowPorts().isEmpty()) {
            graph.addRow(node);
        }
        for (Port port : node.ports()) {
            port.setState("");
            port.connect(graph.add(Kinds.FREE, label(kind, port.spec())).ports().get(0));
        }
        return Scenes.inColumn(
                List.of(Scenes.caption(kind.name() + ":"), SceneBuilder.build(ProofStructure.ofNet(PLAIN, graph))));
    }

    private static String label(Kind kind, PortSpec port) {
        String name = port.name() + (port.isPerRow() ? "*" : "");
        return Schemes.at(kind, port)
                .map(scheme -> (port.equals(Ports.RESULT) ? "" : name + " : ") + scheme)
                .orElse(name);
    }
}
