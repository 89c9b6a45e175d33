package org.proofgraph.rewrite.emf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.graph.Row;
import org.proofgraph.model.Annotated;
import org.proofgraph.model.Named;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.Property;

/** Makes a {@link Graph} of a model. Kinds and ports are taken by name from a signature that the caller trusts. */
public final class GraphReader {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

    private final List<Kind> signature;
    private final Graph graph = new Graph();
    private final Map<org.proofgraph.model.Port, Port> ports = new HashMap<>();

    private GraphReader(List<Kind> signature) {
        this.signature = signature;
    }

    /** The nodes of the result, oldest first, are those of the model in order. */
    public static Graph read(PortGraph model, List<Kind> signature) throws ModelException {
        GraphReader reader = new GraphReader(signature);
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

    public static Map<String, String> properties(Annotated element) {
        return element.getProperties().stream()
                .filter(each -> each.getName() != null && each.getValue() != null)
                .collect(Collectors.toMap(Property::getName, Property::getValue, (first, second) -> second));
    }

    /** What a file says ends up in reports, where a line break could make it pass for a verdict. */
    public static String onOneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    private void addNode(org.proofgraph.model.Node model) throws ModelException {
        String label = nameOf(model.getLabel());
        Kind kind = signature.stream()
                .filter(each -> each.name().equals(label))
                .findFirst()
                .orElseThrow(() ->
                        new ModelException("expected a node kind, one of " + signature + ", found " + label, model));
        if (model.getName() == null) {
            throw new ModelException("expected a name for this " + kind + " node, found none", model);
        }
        Node node = graph.add(kind, onOneLine(model.getName()));
        properties(model).forEach(node::setProperty);
        Map<Integer, Row> rows = new HashMap<>();
        Set<Port> listed = new HashSet<>();
        for (var portModel : model.getPorts()) {
            String name = nameOf(portModel.getLabel());
            PortSpec spec = kind.port(name)
                    .orElseThrow(() -> new ModelException("expected a port of " + kind + ", found " + name, portModel));
            Port port = spec.isPerRow()
                    ? rows.computeIfAbsent(portModel.getRow(), row -> graph.addRow(node))
                            .port(spec)
                    : node.port(spec);
            if (!listed.add(port)) {
                throw new ModelException("port " + port + " is listed twice", portModel);
            }
            port.setState(Objects.requireNonNullElse(portModel.getState(), ""));
            ports.put(portModel, port);
        }
    }

    private static String nameOf(Named label) {
        return label == null || label.getName() == null ? "none" : label.getName();
    }
}
