package org.proofgraph.rules.notation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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
import org.proofgraph.rewrite.emf.GraphReader;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rules.notation.Pattern.Slot;
import org.proofgraph.rules.notation.RuleText.Variant;

/** Builds the model of a rule whose text is well formed. */
public final class RuleBuilder {

    private static final PortGraphFactory FACTORY = PortGraphFactory.eINSTANCE;

    private final SignatureModel signature;
    private final Rule rule = FACTORY.createRule();
    private final Map<String, Variable> variables = new HashMap<>();
    /** The left port of each wire of the interface. */
    private final Map<String, Port> boundary = new TreeMap<>();

    private final Map<String, Bridge> bridges = new HashMap<>();
    private final Set<String> kept = new HashSet<>();

    private RuleBuilder(SignatureModel signature) {
        this.signature = signature;
    }

    public static Rule build(RuleText text, SignatureModel signature) {
        List<Rule> forms = text.variants().stream()
                .map(variant -> new RuleBuilder(signature).build(text.name(), variant))
                .toList();
        forms.get(0).getMarks().addAll(text.marks());
        forms.get(0).getVariants().addAll(forms.subList(1, forms.size()));
        return forms.get(0);
    }

    /** What the text calls a left port that is attached to the arrow node. It is kept as a property of its node. */
    public static Optional<String> wireAt(Port port) {
        return Optional.ofNullable(
                GraphReader.properties((Node) port.eContainer()).get(wireKey(port)));
    }

    private static String wireKey(Port port) {
        return "wire " + ((Node) port.eContainer()).getPorts().indexOf(port);
    }

    private Rule build(String name, Variant variant) {
        rule.setName(name);
        rule.setDescription(variant.description());
        rule.setArrow(FACTORY.createArrowNode());
        rule.setLeft(signature.emptyGraph("left"));
        rule.setRight(signature.emptyGraph("right"));
        kept.addAll(names(variant.left()));
        kept.retainAll(names(variant.right()));
        boundary.putAll(fill(rule.getLeft(), variant.left()));
        boundary.forEach(
                (wire, port) -> SignatureModel.annotate((Node) port.eContainer(), Map.of(wireKey(port), wire)));
        fill(rule.getRight(), variant.right());
        return rule;
    }

    private static List<String> names(List<Pattern> side) {
        return side.stream()
                .filter(Pattern.Named.class::isInstance)
                .map(line -> ((Pattern.Named) line).name())
                .toList();
    }

    /** Returns the port of each wire that is left with one end. */
    private Map<String, Port> fill(PortGraph side, List<Pattern> lines) {
        Map<String, Port> ends = new HashMap<>();
        lines.forEach(line -> add(side, line, (wire, port) -> {
            if (boundary.containsKey(wire)) {
                bridges.computeIfAbsent(wire, this::addBridge).getTargets().add(port);
            } else if (ends.containsKey(wire)) {
                SignatureModel.connect(side, ends.remove(wire), port);
            } else {
                ends.put(wire, port);
            }
        }));
        return ends;
    }

    private void add(PortGraph side, Pattern line, BiConsumer<String, Port> wiring) {
        if (line instanceof Pattern.Constant constant) {
            addConstant(addNode(side, constant.name(), signature.kind(constant.kind())), constant, wiring);
        } else if (line instanceof Pattern.Alpha alpha) {
            NodeVariable label = variable(alpha.variable(), NodeVariable.class, FACTORY::createNodeVariable);
            alpha.range().stream().map(signature::kind).forEach(label.getRange()::add);
            label.setOpen(alpha.open());
            Node node = addNode(side, alpha.name(), label);
            portVariable("principal port").setPrincipal(true);
            addPort(node, portVariable("principal port"), List.of(alpha.principal()), wiring);
            addPort(node, portVariable("other ports"), List.of(alpha.others()), wiring);
        } else if (line instanceof Pattern.Inside inside) {
            Node node = addNode(
                    side,
                    inside.name(),
                    variable(inside.variable(), RegionVariable.class, FACTORY::createRegionVariable));
            for (int i = 0; i < inside.wires().size(); i++) {
                addPort(
                        node,
                        portVariable("end " + (i + 1)),
                        List.of(inside.wires().get(i)),
                        wiring);
            }
        } else if (line instanceof Pattern.Joined joined) {
            Wire wire = FACTORY.createWire();
            wire.setSource(boundary.get(joined.from()));
            wire.setTarget(boundary.get(joined.to()));
            rule.getArrow().getWires().add(wire);
        } else if (line instanceof Pattern.Dropped dropped) {
            rule.getArrow().getBlackHole().add(boundary.get(dropped.wire()));
        }
    }

    /** A node that is deleted shows its blank ports too, so that they match only if they have no wire. */
    private void addConstant(Node node, Pattern.Constant constant, BiConsumer<String, Port> wiring) {
        for (int i = 0; i < constant.slots().size(); i++) {
            Slot slot = constant.slots().get(i);
            if (!slot.equals(Slot.BLANK) || !kept.contains(constant.name())) {
                Port port = addPort(node, signature.portKind(constant.kind(), constant.port(i)), slot.wires(), wiring);
                port.setRow(constant.row(i));
                port.setState(slot.state().isEmpty() ? null : slot.state());
            }
        }
    }

    private Node addNode(PortGraph side, String name, NodeLabel label) {
        Node node = FACTORY.createNode();
        node.setName(name);
        node.setLabel(label);
        node.setEach(listOf(List.of(name)));
        side.getNodes().add(node);
        return node;
    }

    private Port addPort(Node node, PortLabel label, List<String> wires, BiConsumer<String, Port> wiring) {
        Port port = FACTORY.createPort();
        port.setLabel(label);
        port.setEach(listOf(wires));
        node.getPorts().add(port);
        wires.forEach(wire -> wiring.accept(wire, port));
        return port;
    }

    private Bridge addBridge(String wire) {
        Bridge bridge = FACTORY.createBridge();
        bridge.setSource(boundary.get(wire));
        rule.getArrow().getBridges().add(bridge);
        return bridge;
    }

    private ListVariable listOf(List<String> names) {
        return names.stream().anyMatch(Pattern::isList)
                ? variable("*", ListVariable.class, FACTORY::createListVariable)
                : null;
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
