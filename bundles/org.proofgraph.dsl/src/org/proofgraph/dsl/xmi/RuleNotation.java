package org.proofgraph.dsl.xmi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.model.Bridge;
import org.proofgraph.model.Edge;
import org.proofgraph.model.ListVariable;
import org.proofgraph.model.Node;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.NodeRole;
import org.proofgraph.model.NodeVariable;
import org.proofgraph.model.Port;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortVariable;
import org.proofgraph.model.Rule;
import org.proofgraph.model.Variable;
import org.proofgraph.model.Wire;
import org.proofgraph.rewrite.emf.GraphReader;
import org.proofgraph.rewrite.emf.ModelException;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.notation.Pattern;
import org.proofgraph.rules.notation.RuleText;

/**
 * Puts one form of a rule's model into the notation of written rules. It refuses each feature that has no place there.
 */
final class RuleNotation {
    private final Rule rule;
    private final KindTable table;
    private final Map<Pattern, EObject> sources;
    private final BiConsumer<String, EObject> notes;
    private final Map<Port, List<String>> wires = new HashMap<>();
    private final Set<String> wireNames = new HashSet<>();
    private final Set<Port> attached = new HashSet<>();

    /** @param sources is given the element that each line comes from */
    RuleNotation(Rule rule, KindTable table, Map<Pattern, EObject> sources, BiConsumer<String, EObject> notes) {
        this.rule = rule;
        this.table = table;
        this.sources = sources;
        this.notes = notes;
    }

    RuleText.Variant variant() throws ModelException {
        checkVariables();
        List<Pattern> joins = arrow();
        List<Pattern> left = side(rule.getLeft());
        List<Pattern> right = side(rule.getRight());
        right.addAll(joins);
        return new RuleText.Variant(Objects.requireNonNullElse(rule.getDescription(), ""), left, right);
    }

    private void checkVariables() throws ModelException {
        Set<String> names = new HashSet<>();
        for (Variable variable : rule.getVariables()) {
            ModelException.requireNew(names, variable.getName(), "a variable", variable);
            if (variable instanceof NodeVariable label) {
                List<Kind> range = range(label);
                ModelException.require(
                        !label.isOpen()
                                || table.net().isEmpty()
                                        && Kinds.DRAWABLE.stream()
                                                .filter(Kinds::isInference)
                                                .allMatch(range::contains),
                        "an open variable stands for any rule of inference, so its range has each built-in one",
                        label);
            }
        }
        ModelException.require(
                rule.getVariables().stream()
                                .filter(ListVariable.class::isInstance)
                                .count()
                        <= 1,
                "a rule has at most one list variable",
                rule);
    }

    /** Names the wires of the interface, and gives a line for each that is joined or deleted. */
    private List<Pattern> arrow() throws ModelException {
        for (Bridge bridge : rule.getArrow().getBridges()) {
            String name = attach(bridge.getSource(), bridge);
            for (Port target : bridge.getTargets()) {
                addEnd(target, name, rule.getRight(), bridge);
            }
        }
        List<Pattern> lines = new ArrayList<>();
        for (Wire wire : rule.getArrow().getWires()) {
            lines.add(traced(new Pattern.Joined(attach(wire.getSource(), wire), attach(wire.getTarget(), wire)), wire));
        }
        for (Port port : rule.getArrow().getBlackHole()) {
            lines.add(traced(new Pattern.Dropped(attach(port, rule.getArrow())), rule.getArrow()));
        }
        return lines;
    }

    private String attach(Port port, EObject user) throws ModelException {
        ModelException.require(attached.add(port), "a port is attached to the arrow node at most once", user);
        String name = newWire(port);
        addEnd(port, name, rule.getLeft(), user);
        return name;
    }

    /** Messages call a wire after the port that it starts from. */
    private String newWire(Port port) {
        String stem = ((Node) port.eContainer()).getName() + "."
                + (port.getLabel() == null ? "" : port.getLabel().getName());
        String name = marked(stem, isList(port));
        while (!wireNames.add(name)) {
            name = marked(stem + " " + wireNames.size() + name, isList(port));
        }
        return name;
    }

    private void addEnd(Port port, String wire, PortGraph side, EObject user) throws ModelException {
        ModelException.require(
                port.eContainer().eContainer() == side,
                "expected a port of the " + side.eContainingFeature().getName() + " side of this rule, found another",
                user);
        ModelException.require(
                isList(port) == Pattern.isList(wire), "ports that are joined must range over the same list", user);
        wires.computeIfAbsent(port, key -> new ArrayList<>()).add(wire);
    }

    private List<Pattern> side(PortGraph side) throws ModelException {
        ModelException.require(
                side.getSignature() == table.model(), "all sides of a rule have the same signature", side);
        GraphReader.checkProperties(side.getProperties());
        side.getProperties().forEach(property -> GraphModels.noteForeign(property, notes));
        for (Edge edge : side.getEdges()) {
            String name = newWire(edge.getSource());
            addEnd(edge.getSource(), name, side, edge);
            addEnd(edge.getTarget(), name, side, edge);
        }
        List<Pattern> lines = new ArrayList<>();
        for (Node node : side.getNodes()) {
            GraphReader.checkProperties(node.getProperties());
            node.getProperties().stream()
                    .filter(property -> !property.getName().matches("wire \\d+"))
                    .forEach(property -> GraphModels.noteForeign(property, notes));
            lines.add(traced(line(node), node));
        }
        return lines;
    }

    private Pattern line(Node node) throws ModelException {
        requireOwn(node.getEach(), node);
        for (Port port : node.getPorts()) {
            requireOwn(port.getEach(), port);
        }
        String name = marked(node.getName(), node.getEach() != null);
        if (node.getLabel() instanceof NodeKind label) {
            return constant(name, node, label);
        }
        requireOwn(node.getLabel(), node);
        Set<EObject> labels = new HashSet<>();
        for (Port port : node.getPorts()) {
            ModelException.require(
                    port.getLabel() instanceof PortVariable && labels.add(port.getLabel()),
                    "each port of a variable has a port variable of its own",
                    port);
            requireOwn(port.getLabel(), port);
            ModelException.require(
                    port.getRow() == 0
                            && port.getState() == null
                            && wiresAt(port).size() == 1,
                    "a port of a variable has one wire, and no row or state",
                    port);
        }
        List<String> ends = node.getPorts().stream()
                .sorted(Comparator.comparing((Port port) -> !port.getLabel().isPrincipal())
                        .thenComparing(port -> port.getLabel().getName()))
                .map(port -> wiresAt(port).get(0))
                .toList();
        long principal = node.getPorts().stream()
                .filter(port -> port.getLabel().isPrincipal())
                .count();
        if (node.getLabel() instanceof NodeVariable label) {
            ModelException.require(
                    ends.size() == 2 && principal == 1,
                    "a node variable has a principal port, and one port for the list of all others",
                    node);
            return new Pattern.Alpha(name, label.getName(), range(label), label.isOpen(), ends.get(0), ends.get(1));
        }
        ModelException.require(principal == 0, "a region has no principal port", node);
        return new Pattern.Inside(name, node.getLabel().getName(), ends);
    }

    private Pattern constant(String name, Node node, NodeKind label) throws ModelException {
        Kind kind = kind(label, node);
        Map<Integer, Map<PortSpec, Pattern.Slot>> rows = new TreeMap<>(Map.of(0, new HashMap<>()));
        for (Port port : node.getPorts()) {
            PortSpec spec = GraphReader.spec(port, label, kind);
            ModelException.require(
                    port.getEach() == null || spec.isPerRow() || node.getEach() != null,
                    "a port is repeated only with its row or its node",
                    port);
            Pattern.Slot slot = new Pattern.Slot(wiresAt(port), Objects.requireNonNullElse(port.getState(), ""));
            ModelException.require(
                    rows.computeIfAbsent(port.getRow(), row -> new HashMap<>()).put(spec, slot) == null,
                    "the port " + spec.name() + " is listed twice",
                    port);
        }
        List<Pattern.Slot> slots = new ArrayList<>();
        rows.forEach((row, listed) -> (row == 0 ? kind.fixedPorts() : kind.rowPorts())
                .forEach(spec -> slots.add(listed.getOrDefault(spec, Pattern.Slot.BLANK))));
        return new Pattern.Constant(name, kind, slots);
    }

    private List<Kind> range(NodeVariable variable) throws ModelException {
        List<Kind> range = new ArrayList<>();
        for (NodeKind label : variable.getRange()) {
            range.add(kind(label, variable));
        }
        return range;
    }

    private Kind kind(NodeKind label, EObject user) throws ModelException {
        Kind kind = table.kind(label, user);
        ModelException.require(
                kind.role() != NodeRole.BOUNDARY,
                "a rule has no " + kind + " node: its arrow node gives its interface",
                user);
        return kind;
    }

    /** @param variable may be null */
    private void requireOwn(EObject variable, EObject user) throws ModelException {
        ModelException.require(
                variable == null || variable.eContainer() == rule,
                "expected a variable of this form of the rule, found another's",
                user);
    }

    private List<String> wiresAt(Port port) {
        return wires.getOrDefault(port, List.of());
    }

    private Pattern traced(Pattern line, EObject source) {
        sources.put(line, source);
        return line;
    }

    private static boolean isList(Port port) {
        return port.getEach() != null || ((Node) port.eContainer()).getEach() != null;
    }

    /** The name, ending in a star exactly if it is that of a list. */
    private static String marked(String name, boolean list) {
        return Pattern.isList(name) == list ? name : name + (list ? "*" : " ");
    }
}
