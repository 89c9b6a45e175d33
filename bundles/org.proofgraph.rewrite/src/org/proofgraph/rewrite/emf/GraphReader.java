package org.proofgraph.rewrite.emf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.graph.Row;
import org.proofgraph.model.Annotated;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.NodeLabel;
import org.proofgraph.model.NodeRole;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.Property;

/** Makes a {@link Graph} of a model that is no side of a rule, and refuses whatever has no meaning there. */
public final class GraphReader {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private final KindLookup kinds;
    private final Graph graph = new Graph();
    private final Map<org.proofgraph.model.Port, Port> ports = new HashMap<>();
    private final Set<String> names = new HashSet<>();

    /** A hypothesis or a free port names a wire, so a node may have the same name. */
    private final Map<Kind, Set<String>> boundaryNames = new HashMap<>();

    /** Gives the kinds that the caller trusts. */
    public interface KindLookup {
        /**
         * The kind that a label stands for, whose ports are in the label's order.
         *
         * @param label may be null
         * @param user is blamed if there is no such kind
         */
        Kind kind(NodeLabel label, EObject user) throws ModelException;
    }

    private GraphReader(KindLookup kinds) {
        this.kinds = kinds;
    }

    /** The nodes of the result, oldest first, are those of the model in order. */
    public static Graph read(PortGraph model, KindLookup kinds) throws ModelException {
        GraphReader reader = new GraphReader(kinds);
        for (var node : model.getNodes()) {
            reader.addNode(node);
        }
        for (var edge : model.getEdges()) {
            Port source = reader.ports.get(edge.getSource());
            Port target = reader.ports.get(edge.getTarget());
            if (source == null || target == null) {
                throw new ModelException("an edge must join two ports of its own graph", edge);
            }
            source.connect(target);
        }
        return reader.graph;
    }

    /** Those of an element that is known to be well formed. */
    public static Map<String, String> properties(Annotated element) {
        return element.getProperties().stream()
                .collect(Collectors.toMap(Property::getName, Property::getValue, (first, second) -> second));
    }

    /** Each must have a value, and a name of its own. */
    public static void checkProperties(List<Property> properties) throws ModelException {
        Set<String> keys = new HashSet<>();
        for (Property property : properties) {
            ModelException.require(
                    property.getName() != null && property.getValue() != null,
                    "expected a name and a value for this property",
                    property);
            ModelException.requireNew(keys, property.getName(), "a property", property);
        }
    }

    /** What a file says ends up in reports, where a line break could make it pass for a verdict. */
    public static String onOneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** The port of a kind that a port of a node stands for, once its row and its state are seen to suit that. */
    public static PortSpec spec(org.proofgraph.model.Port port, NodeKind label, Kind kind) throws ModelException {
        int index = label.getPorts().indexOf(port.getLabel());
        if (index < 0) {
            throw new ModelException(
                    "expected a port of " + kind + ", found "
                            + (port.getLabel() == null
                                    ? "none"
                                    : "'" + port.getLabel().getName() + "' of something else"),
                    port);
        }
        PortSpec spec = kind.ports().get(index);
        if (spec.isPerRow() ? port.getRow() < 1 : port.getRow() != 0) {
            throw new ModelException(
                    "expected " + (spec.isPerRow() ? "a row from 1" : "no row") + " for the port " + spec.name()
                            + " of " + kind + ", found " + port.getRow(),
                    port);
        } else if (port.getState() != null && !spec.states().contains(port.getState())) {
            throw new ModelException(
                    ModelException.Reason.UNKNOWN,
                    "expected " + (spec.states().isEmpty() ? "no state" : String.join(" or ", spec.states()))
                            + " for the port " + spec.name() + " of " + kind + ", found '" + port.getState() + "'",
                    port);
        }
        return spec;
    }

    private void addNode(org.proofgraph.model.Node model) throws ModelException {
        Kind kind = kinds.kind(model.getLabel(), model);
        if (model.getName() == null) {
            throw new ModelException("expected a name for this " + kind + " node, found none", model);
        }
        ModelException.require(model.getEach() == null, "expected no 'each', since only a rule repeats a node", model);
        Node node = graph.add(kind, onOneLine(model.getName()));
        ModelException.requireNew(
                kind.role() == NodeRole.BOUNDARY ? boundaryNames.computeIfAbsent(kind, key -> new HashSet<>()) : names,
                node.name(),
                "a node",
                model);
        if (!model.getProperties().isEmpty()) {
            checkProperties(model.getProperties());
            properties(model).forEach(node::setProperty);
        }
        Map<Integer, Row> rows = new HashMap<>();
        Set<Port> listed = new HashSet<>();
        for (var portModel : model.getPorts()) {
            PortSpec spec = spec(portModel, (NodeKind) model.getLabel(), kind);
            ModelException.require(
                    portModel.getEach() == null, "expected no 'each', since only a rule repeats a port", portModel);
            Port port = spec.isPerRow()
                    ? rows.computeIfAbsent(portModel.getRow(), row -> graph.addRow(node))
                            .port(spec)
                    : node.port(spec);
            if (!listed.add(port)) {
                throw new ModelException("port " + port + " is listed twice", portModel);
            }
            port.setState(Objects.requireNonNullElse(portModel.getState(), spec.initialState()));
            ports.put(portModel, port);
        }
    }
}
