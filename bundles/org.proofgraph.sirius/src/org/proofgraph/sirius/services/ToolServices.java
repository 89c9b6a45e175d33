package org.proofgraph.sirius.services;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.gesture.Property;
import org.proofgraph.diagram.gesture.Stage;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.Port;
import org.proofgraph.rules.Kinds;
import org.proofgraph.sirius.mirror.Mirror;

/** What the tools of the viewpoint do. Each action is one {@link Edit}, and its precondition is a trial of the same. */
public final class ToolServices {

    /** Makes the edit for the mirror of an element. */
    private interface Plan {
        Edit edit(Mirror mirror) throws RefusedException;
    }

    public boolean isEditable(EObject element) {
        return Mirror.of(element).filter(mirror -> mirror.lock().isEmpty()).isPresent();
    }

    /** At the pointer. */
    public EObject addNode(EObject place, String kind) {
        return perform(place, mirror -> new Edit.Add(Kinds.named(kind).orElseThrow(), mirror.pointer()));
    }

    public boolean canInsert(EObject wire, String kind) {
        return wire instanceof Edge edge && allows(edge, insertion(edge, kind));
    }

    public EObject insertNode(Edge wire, String kind) {
        return perform(wire, insertion(wire, kind));
    }

    /** @param to a port, or a node whose best port is meant */
    public boolean canConnect(Port from, EObject to) {
        return allows(from, mirror -> connection(mirror, from, to));
    }

    public EObject connect(Port from, EObject to) {
        return perform(from, mirror -> connection(mirror, from, to));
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
        List<Property> properties = properties(element);
        return Stream.of("Name", "Formula")
                .flatMap(name -> properties.stream().filter(each -> each.name().equals(name)))
                .filter(each -> each.setter().isPresent() && !each.value().isEmpty())
                .map(Property::value)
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
        List<Property> settable = properties(element).stream()
                .filter(each ->
                        each.setter().isPresent() && Set.of("Name", "Formula").contains(each.name()))
                .toList();
        String[] parts =
                (text + " :".repeat(text.contains(":") || settable.size() < 2 ? 0 : 1)).split(":", settable.size());
        for (int i = 0; i < settable.size(); i++) {
            Property property = settable.get(i);
            String value = parts[i].strip();
            if (!value.equals(property.value())) {
                perform(element, mirror -> property.setter().orElseThrow().edit(value));
            }
        }
        return element;
    }

    public boolean canApply(EObject element, String rule) {
        return element instanceof Node node
                && isEditable(node)
                && Mirror.of(node)
                        .flatMap(mirror -> mirror.shapeOf(node)
                                .map(shape -> mirror.picture().rules().get(shape.id())))
                        .filter(rules -> rules.contains(rule))
                        .isPresent();
    }

    public EObject applyRule(Node node, String rule) {
        return perform(node, mirror -> new Edit.Apply(rule, mirror.id(node)));
    }

    public boolean canStep(EObject element) {
        return allows(element, mirror -> new Edit.Reduce(false));
    }

    public EObject step(EObject element) {
        return perform(element, mirror -> new Edit.Reduce(false));
    }

    public EObject normalise(EObject element) {
        return perform(element, mirror -> new Edit.Reduce(true));
    }

    public EObject finish(EObject element) {
        return perform(element, mirror -> new Edit.Finish());
    }

    public EObject forgetPositions(EObject element) {
        return perform(element, mirror -> new Edit.Arrange());
    }

    private static Edit.OfWiring connection(Mirror mirror, Port from, EObject to) throws RefusedException {
        if (to instanceof Port port) {
            return new Edit.Connect(mirror.id(from), mirror.id(port));
        } else if (to instanceof Node node) {
            return new Edit.ConnectToNode(mirror.id(from), mirror.id(node));
        }
        throw new RefusedException("A wire ends at a port.");
    }

    private static Plan reconnection(Edge wire, Port oldEnd, EObject newEnd) {
        return mirror -> new Edit.Rewire(
                mirror.id(wire),
                connection(mirror, wire.getSource() == oldEnd ? wire.getTarget() : wire.getSource(), newEnd));
    }

    private static Plan insertion(Edge wire, String kind) {
        return mirror -> new Edit.Splice(
                Kinds.named(kind).orElseThrow(),
                mirror.id(wire),
                mirror.picture()
                        .scene()
                        .position(mirror.shapeOf(wire).orElseThrow().curve().along(0.5)));
    }

    private static Plan removal(EObject element) {
        return mirror -> new Edit.Delete(selection(mirror, element));
    }

    private static Selection selection(Mirror mirror, EObject element) {
        if (element instanceof Edge wire) {
            return mirror.shapeOf(wire).map(shape -> Selection.of(shape.id())).orElse(Selection.NONE);
        }
        return element instanceof Node node
                ? Selection.ofNodes(
                        mirror.shapeOf(node).map(NodeShape::id).stream().collect(Collectors.toSet()))
                : Selection.NONE;
    }

    private static List<Property> properties(EObject element) {
        return Mirror.of(element)
                .map(mirror -> Property.of(
                        selection(mirror, element),
                        Stage.of(
                                mirror.picture().board(),
                                mirror.picture().scene(),
                                Marks.NONE,
                                mirror.picture().style())))
                .orElse(List.of());
    }

    private static boolean allows(EObject element, Plan plan) {
        return Mirror.of(element)
                .filter(mirror -> mirror.allows(() -> plan.edit(mirror)))
                .isPresent();
    }

    private static EObject perform(EObject element, Plan plan) {
        Mirror.of(element).ifPresent(mirror -> mirror.perform(() -> plan.edit(mirror)));
        return element;
    }
}
