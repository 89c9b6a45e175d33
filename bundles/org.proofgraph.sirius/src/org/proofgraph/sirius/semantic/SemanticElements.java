package org.proofgraph.sirius.semantic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.Port;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.rewrite.emf.SignatureModel;

/** The EMF model that Sirius draws. An element lasts as long as its shape, so that its view does too. */
final class SemanticElements {
    private final PortGraph graph;
    private final SignatureModel signature;
    private final Map<Long, Node> nodes = new HashMap<>();
    private final Map<Node, Long> shapes = new HashMap<>();

    SemanticElements(PortGraph graph) {
        this.graph = graph;
        this.signature = new SignatureModel(graph.getSignature());
    }

    Optional<Long> shape(Node node) {
        return Optional.ofNullable(shapes.get(node));
    }

    Optional<PortId> shape(Port port) {
        return port != null && port.eContainer() instanceof Node node
                ? shape(node).map(id -> new PortId(id, node.getPorts().indexOf(port)))
                : Optional.empty();
    }

    Optional<Wire> shape(Edge edge) {
        if (edge.eContainer() != graph) {
            return Optional.empty();
        }
        return shape(edge.getSource())
                .flatMap(source -> shape(edge.getTarget()).map(target -> new Wire(source, target)));
    }

    /** Makes the elements match a snapshot. This also reverts direct changes to them, as by the Properties view. */
    void update(DiagramSnapshot snapshot) {
        LayoutInput layoutInput = snapshot.model().layoutInput();
        graph.setName(snapshot.model().declaration().name());
        Map<Long, Node> current = new LinkedHashMap<>();
        layoutInput
                .drawing()
                .graph()
                .nodesOldestFirst()
                .forEach(node -> current.put(
                        layoutInput.id(node), updated(nodes.get(layoutInput.id(node)), signature.node(node))));
        nodes.clear();
        nodes.putAll(current);
        shapes.clear();
        nodes.forEach((shape, node) -> shapes.put(node, shape));
        ECollections.setEList(graph.getNodes(), List.copyOf(current.values()));
        updateEdges(snapshot.scene().wires().stream().map(WireShape::id).toList());
    }

    /** @param old null if the node is new */
    private static Node updated(Node old, Node fresh) {
        if (old == null) {
            return fresh;
        }
        old.setName(fresh.getName());
        old.setLabel(fresh.getLabel());
        List<Port> ports = new ArrayList<>(fresh.getPorts());
        for (int i = 0; i < Math.min(ports.size(), old.getPorts().size()); i++) {
            old.getPorts().get(i).setLabel(ports.get(i).getLabel());
            ports.set(i, old.getPorts().get(i));
        }
        ECollections.setEList(old.getPorts(), ports);
        return old;
    }

    /** An edge that keeps either end is kept, because Sirius expects to find the one that it is reconnecting. */
    private void updateEdges(List<Wire> wires) {
        List<Edge> spare = new ArrayList<>(graph.getEdges());
        Map<Wire, Edge> edges = new LinkedHashMap<>();
        for (int sharedEnds = 2; sharedEnds >= 0; sharedEnds--) {
            for (Wire wire : wires) {
                if (!edges.containsKey(wire)) {
                    claim(wire, sharedEnds, spare).ifPresent(edge -> edges.put(wire, edge));
                }
            }
        }
        edges.forEach((wire, edge) -> {
            edge.setSource(port(wire.source()));
            edge.setTarget(port(wire.target()));
        });
        ECollections.setEList(graph.getEdges(), wires.stream().map(edges::get).toList());
    }

    private Optional<Edge> claim(Wire wire, int sharedEnds, List<Edge> spare) {
        if (sharedEnds == 0) {
            return Optional.of(PortGraphFactory.eINSTANCE.createEdge());
        }
        Port source = port(wire.source());
        Port target = port(wire.target());
        Optional<Edge> found = spare.stream()
                .filter(edge ->
                        (edge.getSource() == source ? 1 : 0) + (edge.getTarget() == target ? 1 : 0) == sharedEnds)
                .findFirst();
        found.ifPresent(spare::remove);
        return found;
    }

    private Port port(PortId shape) {
        return nodes.get(shape.node()).getPorts().get(shape.index());
    }
}
