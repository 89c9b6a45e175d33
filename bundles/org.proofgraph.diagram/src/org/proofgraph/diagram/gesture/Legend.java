package org.proofgraph.diagram.gesture;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.edit.WiringAdvisor;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.PortShape;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.rules.Kinds;

/** Words for the kinds of node, and for the parts of a scene. */
public final class Legend {
    private static final Map<Kind, Entry> ENTRIES = Stream.of(
                    new Entry(Kinds.AND_I, "∧ introduction", "From A and B, conclude A ∧ B.", "prove each half"),
                    new Entry(
                            Kinds.AND_E1,
                            "first ∧ elimination",
                            "From A ∧ B, conclude A.",
                            "get it as the first half of a conjunction"),
                    new Entry(
                            Kinds.AND_E2,
                            "second ∧ elimination",
                            "From A ∧ B, conclude B.",
                            "get it as the second half of a conjunction"),
                    new Entry(
                            Kinds.IMP_E,
                            "⊃ elimination",
                            "From A ⊃ B and A, conclude B.",
                            "get it by applying an implication"),
                    new Entry(
                            Kinds.IMP_I,
                            "⊃ introduction",
                            "Gives the hypothesis A at its side.\nFrom B, conclude A ⊃ B.",
                            "assume its left side, and prove its right"),
                    new Entry(Kinds.OR_I1, "first ∨ introduction", "From A, conclude A ∨ B.", "prove its left side"),
                    new Entry(Kinds.OR_I2, "second ∨ introduction", "From B, conclude A ∨ B.", "prove its right side"),
                    new Entry(
                            Kinds.OR_E,
                            "∨ elimination",
                            "From A ∨ B, conclude C.\nA ⊃I at each branch assumes its case, and proves C.",
                            "get it by cases on a disjunction"),
                    new Entry(Kinds.TRUE_I, "⊤ introduction", "Conclude ⊤.", "it is true"),
                    new Entry(
                            Kinds.FALSE_E,
                            "⊥ elimination",
                            "From ⊥, conclude anything.",
                            "get it from a contradiction"),
                    new Entry(
                            Kinds.SCOPE,
                            "scope",
                            "Lets Γ into the scope of a ⊃I, a door for each formula. Finish adds it for you.",
                            ""),
                    new Entry(
                            Kinds.CONTRACTION,
                            "contraction",
                            "From A, give A twice. A second wire from an output adds it for you.",
                            ""),
                    new Entry(Kinds.WEAKENING, "weakening", "Discards A. Finish adds it for you.", ""),
                    new Entry(Kinds.EPSILON, "eraser", "Erases a graph node by node, in a step in progress.", ""),
                    new Entry(Kinds.DELTA, "duplicator", "Copies a graph node by node, in a step in progress.", ""))
            .collect(Collectors.toMap(Entry::kind, Function.identity()));

    /** @param toProve how the node would give a formula that is needed */
    private record Entry(Kind kind, String name, String rule, String toProve) {}

    private Legend() {}

    public static String name(Kind kind) {
        return ENTRIES.containsKey(kind) ? ENTRIES.get(kind).name() : kind.name();
    }

    /** Its symbol and its name, and below them its rule. */
    public static String rule(Kind kind) {
        return ENTRIES.containsKey(kind)
                ? kind.symbol() + ", " + name(kind) + "\n" + ENTRIES.get(kind).rule()
                : kind.name()
                        + kind.ports().stream().map(PortSpec::name).collect(Collectors.joining(", ", "\nPorts: ", ""));
    }

    /** What a new node would do with the formula of the port that it is wired to. */
    static String use(WiringAdvisor.Attachment attachment) {
        Kind kind = attachment.kind();
        if (!ENTRIES.containsKey(kind)) {
            return kind.name() + ", by its " + attachment.port().name() + " port";
        }
        return switch (attachment.port().name()) {
            case "conclusion" -> ENTRIES.get(kind).toProve();
            case "disjunct" -> "make it the " + (kind == Kinds.OR_I1 ? "left" : "right") + " side of a disjunction";
            case "disjunction" -> "reason by its cases";
            case "falsity" -> "conclude anything from it";
            case "premise" -> "take its " + (kind == Kinds.AND_E1 ? "first" : "second") + " half";
            case "left", "right" -> "make it the " + attachment.port().name() + " half of a conjunction";
            case "function" -> "apply it";
            case "argument" -> "apply an implication to it";
            case "body" -> "discharge a hypothesis of it";
            default -> kind == Kinds.CONTRACTION ? "use it twice" : "discard it";
        };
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
