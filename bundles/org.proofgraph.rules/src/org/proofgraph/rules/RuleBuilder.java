package org.proofgraph.rules;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

import org.proofgraph.model.Bridge;
import org.proofgraph.model.ListVariable;
import org.proofgraph.model.Node;
import org.proofgraph.model.NodeLabel;
import org.proofgraph.model.NodeVariable;
import org.proofgraph.model.Port;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.model.PortLabel;
import org.proofgraph.model.PortVariable;
import org.proofgraph.model.RegionVariable;
import org.proofgraph.model.Rule;
import org.proofgraph.model.Variable;
import org.proofgraph.model.Wire;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rewrite.graph.Kind;
import org.proofgraph.rewrite.graph.PortSpec;

/**
 * Builds a rule model from two sides written with named wires. A wire named twice on one side is an edge. One named
 * once on each side passes through the arrow node. The first wire that is named twice is where the redex is.
 */
final class RuleBuilder {
    private static final PortGraphFactory FACTORY = PortGraphFactory.eINSTANCE;
    private static final List<String> ATTACHMENTS = List.of("body", "bound", "doors");

    private final SignatureModel signature;
    private final Rule rule = FACTORY.createRule();
    private final Map<String, Variable> variables = new HashMap<>();
    private Map<String, Port> leftEnds = Map.of();

    RuleBuilder(SignatureModel signature, String name, String description) {
        this.signature = signature;
        rule.setName(name);
        rule.setDescription(description);
        rule.setLeft(signature.emptyGraph("left"));
        rule.setRight(signature.emptyGraph("right"));
        rule.setArrow(FACTORY.createArrowNode());
    }

    RuleBuilder left(Pattern... patterns) {
        leftEnds = fill(rule.getLeft(), patterns);
        return this;
    }

    Rule right(Pattern... patterns) {
        fill(rule.getRight(), patterns).forEach((wire, port) -> {
            Bridge bridge = FACTORY.createBridge();
            bridge.setSource(takeLeftEnd(wire));
            bridge.getTargets().add(port);
            rule.getArrow().getBridges().add(bridge);
        });
        if (!leftEnds.isEmpty()) {
            throw new IllegalStateException(rule.getName() + " drops " + leftEnds.keySet());
        }
        return rule;
    }

    /** Returns the port of each wire that is named only once. */
    private Map<String, Port> fill(PortGraph side, Pattern... patterns) {
        Map<String, Port> ends = new LinkedHashMap<>();
        for (Pattern pattern : patterns) {
            add(side, pattern, (wire, port) -> {
                Port other = ends.remove(wire);
                if (other == null) {
                    ends.put(wire, port);
                } else {
                    SignatureModel.connect(side, other, port);
                }
            });
        }
        return ends;
    }

    private void add(PortGraph side, Pattern pattern, BiConsumer<String, Port> wiring) {
        if (pattern instanceof Pattern.Constant constant) {
            addConstant(addNode(side, constant.name(), signature.kind(constant.kind())), constant, wiring);
        } else if (pattern instanceof Pattern.Alpha alpha) {
            NodeVariable label = variable("α", NodeVariable.class, FACTORY::createNodeVariable);
            alpha.range().stream().map(signature::kind).forEach(label.getRange()::add);
            Node node = addNode(side, alpha.name(), label);
            PortVariable principal = portVariable("principal");
            principal.setPrincipal(true);
            addPort(node, principal, 0, alpha.principal(), wiring);
            addPort(node, portVariable("others"), 0, alpha.others(), wiring);
        } else if (pattern instanceof Pattern.Inside inside) {
            RegionVariable label = variable("π", RegionVariable.class, FACTORY::createRegionVariable);
            Node node = addNode(side, inside.name(), label);
            for (int i = 0; i < ATTACHMENTS.size(); i++) {
                addPort(node, portVariable(ATTACHMENTS.get(i)), 0, inside.wires().get(i), wiring);
            }
        } else if (pattern instanceof Pattern.Joined joined) {
            Wire wire = FACTORY.createWire();
            wire.setSource(takeLeftEnd(joined.from()));
            wire.setTarget(takeLeftEnd(joined.to()));
            rule.getArrow().getWires().add(wire);
        }
    }

    private void addConstant(Node node, Pattern.Constant constant, BiConsumer<String, Port> wiring) {
        Kind kind = constant.kind();
        Iterator<String> wires = constant.wires().iterator();
        for (int row = 0; wires.hasNext(); row++) {
            for (PortSpec spec : row == 0 ? kind.fixedPorts() : kind.rowPorts()) {
                addPort(node, signature.portKind(kind, spec), row, wires.next(), wiring);
            }
        }
    }

    private Node addNode(PortGraph side, String name, NodeLabel label) {
        Node node = FACTORY.createNode();
        node.setName(name);
        node.setLabel(label);
        node.setEach(listOf(name));
        side.getNodes().add(node);
        return node;
    }

    private void addPort(Node node, PortLabel label, int row, String wire, BiConsumer<String, Port> wiring) {
        if (!"_".equals(wire)) {
            Port port = FACTORY.createPort();
            port.setLabel(label);
            port.setRow(row);
            port.setEach(listOf(wire));
            node.getPorts().add(port);
            wiring.accept(wire, port);
        }
    }

    private Port takeLeftEnd(String wire) {
        return Objects.requireNonNull(leftEnds.remove(wire), () -> rule.getName() + " invents " + wire);
    }

    private ListVariable listOf(String name) {
        return name.endsWith("*") ? variable("i", ListVariable.class, FACTORY::createListVariable) : null;
    }

    private PortVariable portVariable(String name) {
        return variable(name, PortVariable.class, FACTORY::createPortVariable);
    }

    private <V extends Variable> V variable(String name, Class<V> type, Supplier<V> factory) {
        return type.cast(variables.computeIfAbsent(name, key -> {
            V variable = factory.get();
            variable.setName(name);
            rule.getVariables().add(variable);
            return variable;
        }));
    }
}
