package org.proofgraph.logic.graph;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.rule.Describer;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** Finds the parts of a proof graph, finished or not, and names them for a reader. */
public final class ProofGraphs {

    public static final Describer WORDING = new Describer(ProofGraphs::describe, ProofGraphs::describe);

    private ProofGraphs() {}

    /** Whether the graph is over a user's signature, and so has no conclusion. */
    public static boolean isNet(Graph graph) {
        return graph.boundary().isEmpty() || graph.boundary().get(0).kind() == Kinds.FREE;
    }

    public static List<Port> hypotheses(Graph graph) {
        return graph.boundary().stream()
                .filter(node -> node.kind() == Kinds.HYPOTHESIS)
                .map(node -> node.port(Ports.ASSUMED))
                .toList();
    }

    public static Port conclusion(Graph graph) {
        return graph.boundary().get(graph.boundary().size() - 1).port(Ports.CONCLUDED);
    }

    /** The ⊃I that an s is linked to. */
    public static Optional<Node> owner(Node scope) {
        return across(scope.port(Ports.OWNER), Kinds.IMP_I, Ports.LINK);
    }

    /** The s that a ⊃I is linked to. */
    public static Optional<Node> scope(Node introduction) {
        return across(introduction.port(Ports.LINK), Kinds.SCOPE, Ports.OWNER);
    }

    public static boolean isLink(Port port) {
        return port.is(Kinds.IMP_I, Ports.LINK) || port.is(Kinds.SCOPE, Ports.OWNER);
    }

    /** For an output of C or the inner side of a door: the input whose formula it passes on unchanged. */
    public static Optional<Port> passedOn(Port output) {
        if (output.is(Kinds.SCOPE, Ports.INNER)) {
            return output.row().map(door -> door.port(Ports.OUTER));
        }
        return output.node().kind() == Kinds.CONTRACTION && output.spec().gives()
                ? Optional.of(output.node().port(Ports.INPUT))
                : Optional.empty();
    }

    /** Whether a node only carries formulas from one place to another: C, W or s. */
    public static boolean isBookkeeping(Node node) {
        return node.kind() == Kinds.CONTRACTION || node.kind() == Kinds.WEAKENING || node.kind() == Kinds.SCOPE;
    }

    /** The port whose formula reaches an input, through any C nodes and doors. Empty if the way is open or circular. */
    public static Optional<Port> origin(Port input) {
        Set<Port> passed = new HashSet<>();
        Port current = input;
        while (current.isWired() && passed.add(current)) {
            Optional<Port> earlier = passedOn(current.peer());
            if (earlier.isEmpty()) {
                return Optional.of(current.peer());
            }
            current = earlier.get();
        }
        return Optional.empty();
    }

    public static String describe(Node node) {
        if (node.kind() == Kinds.FREE) {
            return "the free port '" + node.name() + "'";
        } else if (node.has(NodeRole.BOUNDARY)) {
            return node.kind() == Kinds.HYPOTHESIS ? "the hypothesis '" + node.name() + "'" : "the conclusion";
        }
        return node.kind().symbol() + " '" + node.name() + "'";
    }

    public static String describe(Port port) {
        if (port.node().has(NodeRole.BOUNDARY)) {
            return describe(port.node());
        } else if (!Kinds.ALL.contains(port.node().kind()) && !port.spec().equals(Ports.RESULT)) {
            return "the " + port.spec().name() + (port.spec().name().contains(" ") ? "" : " port") + " of "
                    + describe(port.node());
        }
        String part = switch (port.spec().name()) {
            case "bound" -> "the bound hypothesis";
            case "left", "right" -> "the " + port.spec().name() + " premise";
            case "leftBranch" -> "the left branch";
            case "rightBranch" -> "the right branch";
            case "disjunct", "falsity" -> "the premise";
            case "first", "second", "principal" -> "the " + port.spec().name() + " port";
            case "inner", "outer" -> "the " + port.spec().name() + " side of a door";
            default -> "the " + port.spec().name();
        };
        return part + " of " + describe(port.node());
    }

    private static Optional<Node> across(Port port, Kind kind, PortSpec spec) {
        for (Port far : port.peers()) {
            if (far.is(kind, spec)) {
                return Optional.of(far.node());
            }
        }
        return Optional.empty();
    }
}
