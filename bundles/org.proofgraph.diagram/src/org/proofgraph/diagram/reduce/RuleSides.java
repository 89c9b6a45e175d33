package org.proofgraph.diagram.reduce;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.graph.Row;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.ArrowNode;
import org.proofgraph.model.Direction;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.NodeRole;
import org.proofgraph.model.NodeVariable;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortKind;
import org.proofgraph.model.Rule;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.notation.RuleBuilder;

/**
 * The two sides of a rule model as nets that can be laid out. Each port of the arrow node is a free port with the same
 * name on both sides, and the black hole is a node.
 */
final class RuleSides {

    private static final Kind BLACK_HOLE = new Kind("", "●", NodeRole.ORDINARY, PortSpec.either("edges"));

    private final Rule rule;
    private final List<Kind> kinds;

    /** It lists no kinds, so that no scope is tinted: a side shows only a part of one. */
    private final NetSignature signature;

    private final Map<org.proofgraph.model.Port, Port> ports = new HashMap<>();
    /** The left ports that are attached to the arrow node, and their names. */
    private final Map<org.proofgraph.model.Port, String> names = new LinkedHashMap<>();

    RuleSides(Rule rule, List<Kind> kinds) {
        this.rule = rule;
        this.kinds = kinds;
        this.signature = new NetSignature(rule.getName(), List.of(), false);
        Set<org.proofgraph.model.Port> attached = new HashSet<>(rule.getArrow().getBlackHole());
        rule.getArrow().getBridges().forEach(bridge -> attached.add(bridge.getSource()));
        rule.getArrow().getWires().forEach(wire -> attached.addAll(List.of(wire.getSource(), wire.getTarget())));
        // A rule that was built as a model has no names for its wires.
        for (var node : rule.getLeft().getNodes()) {
            node.getPorts().stream()
                    .filter(attached::contains)
                    .forEach(port -> names.put(
                            port,
                            RuleBuilder.wireAt(port)
                                    .orElse(node.getName() + "."
                                            + port.getLabel().getName())));
        }
    }

    ProofStructure left() {
        Graph graph = new Graph();
        Map<org.proofgraph.model.Port, Port> free = fill(graph, rule.getLeft());
        free.forEach((port, end) -> end.connect(ports.get(port)));
        return ProofStructure.ofNet(signature, graph);
    }

    ProofStructure right() {
        Graph graph = new Graph();
        Map<org.proofgraph.model.Port, Port> free = fill(graph, rule.getRight());
        ArrowNode arrow = rule.getArrow();
        arrow.getBridges()
                .forEach(bridge -> bridge.getTargets()
                        .forEach(target -> free.get(bridge.getSource()).connect(ports.get(target))));
        arrow.getWires().forEach(wire -> free.get(wire.getSource()).connect(free.get(wire.getTarget())));
        arrow.getBlackHole()
                .forEach(port ->
                        free.get(port).connect(graph.add(BLACK_HOLE).ports().get(0)));
        return ProofStructure.ofNet(signature, graph);
    }

    /** Returns the free port for each left port of the interface, those that take first. */
    private Map<org.proofgraph.model.Port, Port> fill(Graph graph, PortGraph side) {
        Map<org.proofgraph.model.Port, Port> free = new LinkedHashMap<>();
        names.keySet().stream()
                .sorted(Comparator.comparing(RuleSides::gives))
                .forEach(port -> free.put(
                        port, graph.add(Kinds.FREE, names.get(port)).ports().get(0)));
        for (var model : side.getNodes()) {
            Node node = graph.add(kindOf(model, side), model.getName());
            node.ports().forEach(port -> port.setState(""));
            Map<Integer, Row> rows = new HashMap<>();
            for (var port : model.getPorts()) {
                PortSpec spec = node.kind().port(port.getLabel().getName()).orElseThrow();
                ports.put(
                        port,
                        spec.isPerRow()
                                ? rows.computeIfAbsent(port.getRow(), row -> graph.addRow(node))
                                        .port(spec)
                                : node.port(spec));
                ports.get(port).setState(Objects.requireNonNullElse(port.getState(), ""));
            }
        }
        side.getEdges().forEach(edge -> ports.get(edge.getSource()).connect(ports.get(edge.getTarget())));
        return free;
    }

    /** A variable is drawn as a kind of its own, whose ports face their neighbours. */
    private Kind kindOf(org.proofgraph.model.Node node, PortGraph side) {
        String name = node.getLabel().getName();
        if (node.getLabel() instanceof NodeKind) {
            return kinds.stream()
                    .filter(kind -> kind.name().equals(name))
                    .findFirst()
                    .orElseThrow();
        }
        return new Kind(
                name,
                name,
                NodeRole.ORDINARY,
                node.getPorts().stream()
                        .map(port -> {
                            String portName = port.getLabel().getName();
                            if (node.getLabel() instanceof NodeVariable) {
                                return port.getLabel().isPrincipal()
                                        ? PortSpec.either(portName).asPrincipal()
                                        : PortSpec.either(portName);
                            }
                            return side.getEdges().stream()
                                            .anyMatch(edge -> edge.getSource() == port && gives(edge.getTarget())
                                                    || edge.getTarget() == port && gives(edge.getSource()))
                                    ? PortSpec.taking(portName)
                                    : PortSpec.giving(portName);
                        })
                        .toArray(PortSpec[]::new));
    }

    private static boolean gives(org.proofgraph.model.Port port) {
        return port.getLabel() instanceof PortKind kind && kind.getDirection() == Direction.GIVES;
    }
}
