package org.proofgraph.sirius.services;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.gesture.DiagramViewState;
import org.proofgraph.diagram.gesture.SelectionProperty;
import org.proofgraph.diagram.scene.Highlights;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.Port;
import org.proofgraph.rules.Kinds;
import org.proofgraph.sirius.semantic.SemanticModel;

/** What the tools of the viewpoint do. Each action is one {@link Edit}, and its precondition is a trial of the same. */
public final class ToolServices {

    /** Makes the edit for the semantic model of an element. */
    private interface Plan {
        Edit edit(SemanticModel semantic) throws RefusedException;
    }

    public boolean isEditable(EObject element) {
        return SemanticModel.of(element)
                .filter(semantic -> semantic.lock().isEmpty())
                .isPresent();
    }

    /** Adds a node at the pointer. */
    public EObject addNode(EObject place, String kind) {
        return perform(place, semantic -> new Edit.Add(Kinds.named(kind).orElseThrow(), semantic.pointer()));
    }

    public boolean canInsert(EObject wire, String kind) {
        return wire instanceof Edge edge && allows(edge, insertion(edge, kind));
    }

    public EObject insertNode(Edge wire, String kind) {
        return perform(wire, insertion(wire, kind));
    }

    /** @param to a port, or a node whose best port is meant */
    public boolean canConnect(Port from, EObject to) {
        return allows(from, semantic -> connection(semantic, from, to));
    }

    public EObject connect(Port from, EObject to) {
        return perform(from, semantic -> connection(semantic, from, to));
    }

    public boolean canReconnect(Edge wire, Port oldEnd, EObject newEnd) {
        return allows(wire, reconnection(wire, oldEnd, newEnd));
    }

    public EObject reconnect(Edge wire, Port oldEnd, EObject newEnd) {
        return perform(wire, reconnection(wire, oldEnd, newEnd));
    }

    public boolean canRemove(EObject element) {
        return allows(element, removal(element));
    }

    /** Does nothing if removing another part of the selection has taken this one with it. */
    public EObject remove(EObject element) {
        return perform(element, removal(element));
    }

    /** What direct editing starts from: a name; or for a hypothesis and the conclusion, what they show. */
    public String editableText(EObject element) {
        List<SelectionProperty> properties = properties(element);
        return Stream.of("Name", "Formula")
                .flatMap(name -> properties.stream().filter(each -> each.name().equals(name)))
                .filter(each -> each.setter().isPresent() && !each.value().isEmpty())
                .map(SelectionProperty::value)
                .collect(Collectors.joining(" : "));
    }

    public boolean canRelabel(EObject element) {
        return isEditable(element)
                && properties(element).stream()
                        .anyMatch(each -> each.setter().isPresent()
                                && Set.of("Name", "Formula").contains(each.name()));
    }

    /** A hypothesis is given as its name, and then a colon and its formula if it has one. */
    public EObject relabel(EObject element, String text) {
        List<SelectionProperty> settable = properties(element).stream()
                .filter(each ->
                        each.setter().isPresent() && Set.of("Name", "Formula").contains(each.name()))
                .toList();
        String[] parts =
                (text + " :".repeat(text.contains(":") || settable.size() < 2 ? 0 : 1)).split(":", settable.size());
        for (int i = 0; i < settable.size(); i++) {
            SelectionProperty property = settable.get(i);
            String value = parts[i].strip();
            if (!value.equals(property.value())) {
                perform(element, semantic -> property.setter().orElseThrow().edit(value));
            }
        }
        return element;
    }

    public boolean canApply(EObject element, String rule) {
        return element instanceof Node node
                && isEditable(node)
                && SemanticModel.of(node)
                        .flatMap(semantic -> semantic.shapeOf(node)
                                .map(shape -> semantic.snapshot().rules().get(shape.id())))
                        .filter(rules -> rules.contains(rule))
                        .isPresent();
    }

    public EObject applyRule(Node node, String rule) {
        return perform(node, semantic -> new Edit.Apply(rule, semantic.id(node)));
    }

    public boolean canStep(EObject element) {
        return allows(element, semantic -> new Edit.Reduce(false));
    }

    public EObject step(EObject element) {
        return perform(element, semantic -> new Edit.Reduce(false));
    }

    public EObject normalise(EObject element) {
        return perform(element, semantic -> new Edit.Reduce(true));
    }

    public EObject finish(EObject element) {
        return perform(element, semantic -> new Edit.Finish());
    }

    public EObject forgetPositions(EObject element) {
        return perform(element, semantic -> new Edit.Arrange());
    }

    private static Edit.OfWiring connection(SemanticModel semantic, Port from, EObject to) throws RefusedException {
        if (to instanceof Port port) {
            return new Edit.Connect(semantic.id(from), semantic.id(port));
        } else if (to instanceof Node node) {
            return new Edit.ConnectToNode(semantic.id(from), semantic.id(node));
        }
        throw new RefusedException("A wire ends at a port.");
    }

    private static Plan reconnection(Edge wire, Port oldEnd, EObject newEnd) {
        return semantic -> new Edit.Rewire(
                semantic.id(wire),
                connection(semantic, wire.getSource() == oldEnd ? wire.getTarget() : wire.getSource(), newEnd));
    }

    private static Plan insertion(Edge wire, String kind) {
        return semantic -> new Edit.Splice(
                Kinds.named(kind).orElseThrow(),
                semantic.id(wire),
                semantic.snapshot()
                        .scene()
                        .position(semantic.shapeOf(wire).orElseThrow().curve().along(0.5)));
    }

    private static Plan removal(EObject element) {
        return semantic -> new Edit.Delete(selection(semantic, element));
    }

    private static Selection selection(SemanticModel semantic, EObject element) {
        if (element instanceof Edge wire) {
            return semantic.shapeOf(wire).map(shape -> Selection.of(shape.id())).orElse(Selection.NONE);
        }
        return element instanceof Node node
                ? Selection.ofNodes(
                        semantic.shapeOf(node).map(NodeShape::id).stream().collect(Collectors.toSet()))
                : Selection.NONE;
    }

    private static List<SelectionProperty> properties(EObject element) {
        return SemanticModel.of(element)
                .map(semantic -> SelectionProperty.of(
                        selection(semantic, element),
                        DiagramViewState.of(
                                semantic.snapshot().model(),
                                semantic.snapshot().scene(),
                                Highlights.NONE,
                                semantic.snapshot().style())))
                .orElse(List.of());
    }

    private static boolean allows(EObject element, Plan plan) {
        return SemanticModel.of(element)
                .filter(semantic -> semantic.allows(() -> plan.edit(semantic)))
                .isPresent();
    }

    private static EObject perform(EObject element, Plan plan) {
        SemanticModel.of(element).ifPresent(semantic -> semantic.perform(() -> plan.edit(semantic)));
        return element;
    }
}
