package org.proofgraph.rewrite.emf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Orientation;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.TypedKind;
import org.proofgraph.model.Annotated;
import org.proofgraph.model.NodeKind;
import org.proofgraph.model.PortGraph;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.model.PortKind;
import org.proofgraph.model.Property;
import org.proofgraph.model.Rule;
import org.proofgraph.model.Signature;

/** The model of a signature, and of graphs over it. */
public final class SignatureModel {
    private static final PortGraphFactory FACTORY = PortGraphFactory.eINSTANCE;

    private final Signature signature;
    private final Map<Kind, NodeKind> kinds = new HashMap<>();

    public SignatureModel(String name, List<Kind> signatureKinds) {
        this(FACTORY.createSignature());
        signature.setName(name);
        signatureKinds.forEach(this::kind);
    }

    /** A signature that lacks a kind is given it when it is first used. */
    public SignatureModel(Signature signature) {
        this.signature = signature;
    }

    public Signature signature() {
        return signature;
    }

    public NodeKind kind(Kind kind) {
        return kinds.computeIfAbsent(
                kind,
                key -> signature.getKinds().stream()
                        .filter(model -> isModelOf(model, kind))
                        .findFirst()
                        .orElseGet(() -> {
                            NodeKind added = modelOf(kind);
                            signature.getKinds().add(added);
                            return added;
                        }));
    }

    public PortKind portKind(Kind kind, PortSpec spec) {
        return kind(kind).getPorts().get(kind.ports().indexOf(spec));
    }

    public PortGraph emptyGraph(String name) {
        PortGraph model = FACTORY.createPortGraph();
        model.setName(name);
        model.setSignature(signature);
        return model;
    }

    /** The model of a graph, with its nodes oldest first. */
    public PortGraph graph(String name, Graph graph) {
        PortGraph model = emptyGraph(name);
        Map<Port, org.proofgraph.model.Port> ports = new HashMap<>();
        for (Node node : graph.nodesOldestFirst()) {
            var nodeModel = node(node);
            var portModels = nodeModel.getPorts().iterator();
            node.ports().forEach(port -> ports.put(port, portModels.next()));
            model.getNodes().add(nodeModel);
        }
        Orientation orientation = new Orientation(graph);
        graph.edges().stream()
                .map(orientation::directed)
                .forEach(edge -> connect(model, ports.get(edge.source()), ports.get(edge.target())));
        return model;
    }

    /** The model of a node, with its ports in order. */
    public org.proofgraph.model.Node node(Node node) {
        var model = FACTORY.createNode();
        model.setName(node.name());
        model.setLabel(kind(node.kind()));
        annotate(model, node.properties());
        for (int row = 0; row <= node.rows().size(); row++) {
            for (Port port :
                    row == 0 ? node.fixedPorts() : node.rows().get(row - 1).ports()) {
                model.getPorts().add(modelOf(port, row));
            }
        }
        return model;
    }

    /**
     * A copy of a rule that refers to this signature alone.
     *
     * @param available has a kind of each name that the rule uses
     */
    public Rule adopt(Rule rule, List<Kind> available) {
        Map<String, Kind> byName = available.stream().collect(Collectors.toMap(Kind::name, Function.identity()));
        Rule copy = EcoreUtil.copy(rule);
        EcoreUtil.ExternalCrossReferencer.find(copy).forEach((foreign, uses) -> {
            EObject own = signature;
            if (foreign instanceof NodeKind kind) {
                own = kind(byName.get(kind.getName()));
            } else if (foreign instanceof PortKind port) {
                Kind kind = byName.get(((NodeKind) port.eContainer()).getName());
                own = portKind(kind, kind.port(port.getName()).orElseThrow());
            }
            for (EStructuralFeature.Setting use : uses) {
                EcoreUtil.replace(use, foreign, own);
            }
        });
        return copy;
    }

    public static void connect(PortGraph graph, org.proofgraph.model.Port source, org.proofgraph.model.Port target) {
        var edge = FACTORY.createEdge();
        edge.setSource(source);
        edge.setTarget(target);
        graph.getEdges().add(edge);
    }

    public static void annotate(Annotated element, Map<String, String> properties) {
        addProperties(element.getProperties(), properties);
    }

    private static void addProperties(List<Property> list, Map<String, String> properties) {
        new TreeMap<>(properties).forEach((name, value) -> {
            Property property = FACTORY.createProperty();
            property.setName(name);
            property.setValue(value);
            list.add(property);
        });
    }

    private org.proofgraph.model.Port modelOf(Port port, int row) {
        var model = FACTORY.createPort();
        model.setLabel(portKind(port.node().kind(), port.spec()));
        model.setRow(row);
        model.setState(port.state().isEmpty() ? null : port.state());
        return model;
    }

    private static boolean isModelOf(NodeKind model, Kind kind) {
        return kind.name().equals(model.getName())
                && kind.role() == model.getRole()
                && model.getPorts().stream()
                        .map(PortKind::getName)
                        .toList()
                        .equals(kind.ports().stream().map(PortSpec::name).toList());
    }

    private NodeKind modelOf(Kind kind) {
        NodeKind model = FACTORY.createNodeKind();
        model.setName(kind.name());
        model.setSymbol(kind.symbol());
        model.setRole(kind.role());
        addProperties(model.getAttributes(), kind.attributes());
        for (PortSpec spec : kind.ports()) {
            PortKind port = FACTORY.createPortKind();
            port.setName(spec.name());
            port.setDirection(spec.direction());
            port.setMultiplicity(spec.multiplicity());
            port.setPrincipal(spec.principal());
            port.setInside(spec.inside());
            port.getStates().addAll(spec.states());
            if (kind instanceof TypedKind typed) {
                typed.schemeAt(spec).ifPresent(scheme -> port.setScheme(SchemeModels.modelOf(scheme, signature)));
            }
            model.getPorts().add(port);
        }
        return model;
    }
}
