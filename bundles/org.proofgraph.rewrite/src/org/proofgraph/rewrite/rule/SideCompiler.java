package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.model.Edge;
import org.proofgraph.model.ListVariable;
import org.proofgraph.model.Node;
import org.proofgraph.model.NodeLabel;
import org.proofgraph.model.NodeVariable;
import org.proofgraph.model.Port;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortLabel;
import org.proofgraph.model.PortVariable;
import org.proofgraph.model.RegionVariable;
import org.proofgraph.rewrite.rule.Side.Link;
import org.proofgraph.rewrite.rule.Side.NodePattern;
import org.proofgraph.rewrite.rule.Side.PortPattern;
import org.proofgraph.rewrite.rule.Side.RegionPattern;
import org.proofgraph.rewrite.rule.Side.RowPattern;

/** Compiles one side of a rule model. */
final class SideCompiler {
    private final List<Kind> signature;
    private final List<ListVariable> lists;
    private final List<NodePattern> nodes = new ArrayList<>();
    private final List<RowPattern> rows = new ArrayList<>();
    private final List<PortPattern> ports = new ArrayList<>();
    private final List<Link> edges = new ArrayList<>();
    private final Map<Node, RegionPattern> regions = new LinkedHashMap<>();
    private final Map<Port, Integer> portIndices = new HashMap<>();

    SideCompiler(PortGraph graph, List<Kind> signature, List<ListVariable> lists) {
        this.signature = signature;
        this.lists = lists;
        graph.getNodes().forEach(this::addNode);
        graph.getEdges().forEach(this::addEdge);
    }

    Side side() {
        return new Side(
                List.copyOf(nodes),
                List.copyOf(rows),
                List.copyOf(ports),
                List.copyOf(edges),
                List.copyOf(regions.values()));
    }

    int indexOf(Port port) {
        Integer index = portIndices.get(port);
        if (index == null) {
            throw new IllegalArgumentException("port " + port.getLabel().getName() + " is on the wrong side");
        }
        return index;
    }

    private void addNode(Node node) {
        NodeLabel label = node.getLabel();
        if (label instanceof RegionVariable) {
            regions.put(node, new RegionPattern(node.getName(), label.getName(), new TreeMap<>()));
            return;
        }
        int list = listIndex(node.getEach());
        NodePattern pattern = label instanceof NodeVariable variable
                ? new NodePattern(
                        node.getName(),
                        variable.getRange().stream().map(this::kind).toList(),
                        variable.getName(),
                        variable.isOpen(),
                        list)
                : new NodePattern(node.getName(), List.of(kind(label)), null, false, list);
        Map<Integer, Integer> rowIndices = new HashMap<>();
        for (Port port : node.getPorts()) {
            int portList = port.getEach() == null ? list : listIndex(port.getEach());
            portIndices.put(port, ports.size());
            ports.add(new PortPattern(
                    nodes.size(),
                    site(port, pattern, rowIndices),
                    portList,
                    Objects.requireNonNullElse(port.getState(), "")));
        }
        nodes.add(pattern);
    }

    private Side.Site site(Port port, NodePattern node, Map<Integer, Integer> rowIndices) {
        PortLabel label = port.getLabel();
        if (label instanceof PortVariable) {
            return label.isPrincipal() ? new Side.Principal() : new Side.Others();
        }
        PortSpec spec = node.kinds()
                .get(0)
                .port(label.getName())
                .orElseThrow(() -> new IllegalArgumentException(node.name() + " has no port " + label.getName()));
        if (!spec.isPerRow()) {
            return new Side.Fixed(spec);
        }
        if (!rowIndices.containsKey(port.getRow())) {
            rowIndices.put(port.getRow(), rows.size());
            rows.add(new RowPattern(nodes.size(), listIndex(port.getEach())));
        }
        return new Side.InRow(rowIndices.get(port.getRow()), spec);
    }

    private void addEdge(Edge edge) {
        if (!attachRegion(edge.getSource(), edge.getTarget()) && !attachRegion(edge.getTarget(), edge.getSource())) {
            edges.add(new Link(indexOf(edge.getSource()), indexOf(edge.getTarget())));
        }
    }

    private boolean attachRegion(Port attachment, Port rim) {
        RegionPattern region = regions.get(attachment.eContainer());
        if (region != null) {
            region.rim().put(attachment.getLabel().getName(), indexOf(rim));
        }
        return region != null;
    }

    private Kind kind(NodeLabel label) {
        return signature.stream()
                .filter(kind -> kind.name().equals(label.getName()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the signature has no " + label.getName()));
    }

    private int listIndex(ListVariable variable) {
        return variable == null ? Side.SINGLE : lists.indexOf(variable);
    }
}
