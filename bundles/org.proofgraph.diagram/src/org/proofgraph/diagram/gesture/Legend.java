package org.proofgraph.diagram.gesture;

import java.util.stream.Collectors;
import org.proofgraph.diagram.edit.WiringAdvisor;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.layout.Schemes;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rules.KindAttribute;
import org.proofgraph.rules.Ports;

/** Words for the kinds of node, and for the parts of a scene. */
public final class Legend {
    private Legend() {}

    /** The name of a kind in words. */
    public static String name(Kind kind) {
        return KindAttribute.TITLE.of(kind).orElse((kind.role() == NodeRole.AXIOM ? "axiom " : "") + kind.name());
    }

    /** The entry for a kind in a menu: its symbol and its name. */
    public static String entry(Kind kind, Notation notation) {
        return notation.symbol(kind) + "    " + name(kind);
    }

    /** The tooltip of a kind: its symbol and its name, and below them its help, or else its scheme or its ports. */
    public static String rule(Kind kind) {
        String heading = kind.symbol().equals(name(kind)) || name(kind).endsWith(" " + kind.symbol())
                ? name(kind)
                : kind.symbol() + ", " + name(kind);
        return heading + "\n"
                + KindAttribute.HELP
                        .of(kind)
                        .orElseGet(() -> Schemes.at(kind, Ports.RESULT).isPresent()
                                ? Schemes.sequent(kind).toString()
                                : kind.ports().stream()
                                        .map(PortSpec::name)
                                        .collect(Collectors.joining(", ", "Ports: ", "")));
    }

    /** What a new node would do with the formula of the port that it is wired to. */
    static String use(WiringAdvisor.Attachment attachment) {
        Kind kind = attachment.kind();
        PortSpec port = attachment.port();
        return KindAttribute.OFFER.of(kind, port).orElseGet(() -> {
            if (Schemes.at(kind, Ports.RESULT).isEmpty()) {
                return kind.name() + ", by its " + port.name() + " port";
            }
            return (port.takes() ? "use it as " + port.name() + " in " : "get it by ") + name(kind) + ":  "
                    + Schemes.sequent(kind);
        });
    }

    static String describe(PortShape port, DiagramViewState viewState) {
        String place = viewState
                .node(port.id().node())
                .map(node -> ProofGraphs.describe(node.ports().get(port.id().index())))
                .orElse("");
        String formula = port.traits().formula();
        return place.isEmpty() || formula.isEmpty() ? place + formula : place + ":  " + formula;
    }

    static String describe(NodeShape node, DiagramViewState viewState) {
        return viewState
                .node(node.id())
                .map(ProofGraphs::describe)
                .orElse(node.label().text());
    }

    /** For a tooltip. */
    static String describe(Hit hit, DiagramViewState viewState) {
        if (hit instanceof Hit.OnPort on) {
            return describe(on.port(), viewState);
        } else if (hit instanceof Hit.OnWire on) {
            return viewState
                    .scene()
                    .port(on.wire().id().source())
                    .map(port -> port.traits().formula())
                    .orElse("");
        } else if (hit instanceof Hit.OnNode on && on.node().look() != Look.TERMINAL) {
            return viewState
                    .node(on.node().id())
                    .map(node -> rule(node.kind()) + "\nIn messages: " + ProofGraphs.describe(node))
                    .orElse("");
        }
        return "";
    }
}
