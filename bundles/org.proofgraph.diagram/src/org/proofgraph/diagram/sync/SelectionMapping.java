package org.proofgraph.diagram.sync;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.Node;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;

/** Turns a selection in the text into one in the diagram, and back. */
public final class SelectionMapping {

    private SelectionMapping() {}

    /** The wire or the nodes that are written within a stretch of text, or else the innermost one around it. */
    public static Selection selection(DiagramModel model, Scene scene, Span stretch) {
        Optional<SourceMap> source = model.declaration().source();
        if (source.isEmpty()) {
            return Selection.NONE;
        }
        LayoutInput layoutInput = model.layoutInput();
        Optional<PortId> port = source.get().ports().entrySet().stream()
                .filter(entry -> entry.getValue().covers(stretch))
                .map(entry -> layoutInput.id(entry.getKey()))
                .findFirst();
        if (port.isPresent()) {
            return Selection.of(port.get(), scene).within(scene);
        }
        Map<Long, Span> spans = source.get().nodes();
        List<Node> written = layoutInput.drawing().graph().nodesOldestFirst().stream()
                .filter(node -> spans.containsKey(node.id()))
                .toList();
        List<Node> within = written.stream()
                .filter(node -> stretch.covers(spans.get(node.id())))
                .toList();
        Stream<Node> chosen = !within.isEmpty()
                ? within.stream()
                : written.stream()
                        .filter(node -> spans.get(node.id()).covers(stretch))
                        .min(Comparator.comparingInt(
                                        (Node node) -> spans.get(node.id()).length())
                                .thenComparing(ProofGraphs::isBookkeeping))
                        .stream();
        return Selection.ofNodes(chosen.map(layoutInput::id).collect(Collectors.toSet()))
                .within(scene);
    }

    /** The span from the first to the last place at which something selected is written. */
    public static Optional<Span> span(DiagramModel model, Selection selection) {
        return model.declaration().source().flatMap(source -> {
            Stream<PortId> ports = selection.port().isPresent()
                    ? selection.port().stream()
                    : selection.wires().stream().map(Wire::target);
            return Stream.concat(
                            selection.nodes().stream()
                                    .flatMap(shape -> model.node(shape).stream())
                                    .map(node -> source.nodes().get(node.id()))
                                    .filter(Objects::nonNull),
                            ports.flatMap(port -> model
                                    .node(port.node())
                                    .flatMap(node -> source.place(new PortId(node.id(), port.index())))
                                    .stream()))
                    .reduce((one, other) ->
                            new Span(Math.min(one.start(), other.start()), Math.max(one.end(), other.end())));
        });
    }
}
