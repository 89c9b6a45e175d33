package org.proofgraph.sirius.services;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.gesture.DiagramViewState;
import org.proofgraph.diagram.gesture.Legend;
import org.proofgraph.diagram.gesture.Palette;
import org.proofgraph.diagram.gesture.SelectionProperty;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.layout.Schemes;
import org.proofgraph.diagram.scene.Highlights;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Selection;
import org.proofgraph.graph.Kind;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.Port;
import org.proofgraph.sirius.semantic.SemanticModel;

/** What the tools of the viewpoint do. Each action is one {@link Edit}, and its precondition is a trial of the same. */
public final class ToolServices {
    private static final List<String> LABEL_PARTS = List.of(SelectionProperty.NAME, SelectionProperty.FORMULA);

    /** Makes the edit for the semantic model of an element. */
    private interface Plan {
        Edit edit(SemanticModel semantic) throws RefusedException;
    }

    public boolean isEditable(EObject element) {
        return SemanticModel.of(element)
                .filter(semantic -> semantic.lock().isEmpty())
                .isPresent();
    }

    /** @param look the name of a {@link Look} */
    public boolean canAdd(EObject place, String look) {
        return isEditable(place) && kinds(place).anyMatch(kind -> Schemes.look(kind) == Look.valueOf(look));
    }

    /** Adds a node at the pointer, of the kind that the user chooses among those with that look. */
    public EObject addNode(EObject place, String look) {
        return performChosen(
                place,
                "Add Node",
                kinds(place).filter(kind -> Schemes.look(kind) == Look.valueOf(look)),
                ToolServices::label,
                kind -> semantic -> new Edit.Add(kind, semantic.user().pointer()));
    }

    public boolean canInsert(EObject wire) {
        return wire instanceof Edge edge && insertable(edge).findAny().isPresent();
    }

    public EObject insertNode(Edge wire) {
        return performChosen(wire, "Insert Node", insertable(wire), ToolServices::label, kind -> insertion(wire, kind));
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
        return labelParts(element).stream()
                .map(SelectionProperty::value)
                .filter(value -> !value.isEmpty())
                .collect(Collectors.joining(" : "));
    }

    public boolean canRelabel(EObject element) {
        return isEditable(element) && !labelParts(element).isEmpty();
    }

    /** A hypothesis is given as its name, and then a colon and its formula if it has one. */
    public EObject relabel(EObject element, String text) {
        List<SelectionProperty> settable = labelParts(element);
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

    public boolean canApply(EObject element) {
        return element instanceof Node node
                && isEditable(node)
                && rulesAt(node).findAny().isPresent();
    }

    /** Applies the rule that the user chooses among those that match at the node. */
    public EObject applyRule(Node node) {
        return performChosen(
                node,
                "Apply Rule",
                rulesAt(node),
                Function.identity(),
                rule -> semantic -> new Edit.Apply(
                        rule, semantic.id(node), semantic.snapshot().rulebook()));
    }

    public boolean canStep(EObject element) {
        return allows(element, reduction(false));
    }

    public EObject step(EObject element) {
        return perform(element, reduction(false));
    }

    public EObject normalise(EObject element) {
        return perform(element, reduction(true));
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

    private static Plan reduction(boolean fully) {
        return semantic -> new Edit.Reduce(fully, semantic.snapshot().rulebook());
    }

    private static Stream<String> rulesAt(Node node) {
        return SemanticModel.of(node)
                .flatMap(semantic -> semantic.shapeOf(node)
                        .map(shape -> semantic.snapshot().rules().get(shape.id())))
                .orElse(Set.of())
                .stream();
    }

    private static Stream<Kind> kinds(EObject element) {
        return SemanticModel.of(element).stream()
                .flatMap(semantic -> Palette.of(semantic.snapshot().model()).kinds().stream());
    }

    private static Stream<Kind> insertable(Edge wire) {
        return kinds(wire).filter(kind -> kind.ports().size() > 1 && allows(wire, insertion(wire, kind)));
    }

    private static String label(Kind kind) {
        return Legend.entry(kind, Notation.LOGIC);
    }

    private static Plan insertion(Edge wire, Kind kind) {
        return semantic -> new Edit.Splice(
                kind,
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

    /** The name and the formula of an element, as far as they can be set. */
    private static List<SelectionProperty> labelParts(EObject element) {
        return SemanticModel.of(element)
                .map(semantic -> SelectionProperty.of(
                        selection(semantic, element),
                        DiagramViewState.of(
                                semantic.snapshot().model(),
                                semantic.snapshot().scene(),
                                Highlights.NONE,
                                semantic.snapshot().style())))
                .orElse(List.of())
                .stream()
                .filter(each -> each.setter().isPresent() && LABEL_PARTS.contains(each.name()))
                .toList();
    }

    private static boolean allows(EObject element, Plan plan) {
        return SemanticModel.of(element)
                .filter(semantic -> semantic.allows(() -> plan.edit(semantic)))
                .isPresent();
    }

    /** The user is asked only if there is more than one option. */
    private static <T> EObject performChosen(
            EObject element, String title, Stream<T> options, Function<T, String> label, Function<T, Plan> plan) {
        List<T> all = options.toList();
        SemanticModel.of(element)
                .flatMap(semantic -> all.size() > 1
                        ? semantic.user().choose(title, all, label)
                        : all.stream().findFirst())
                .ifPresent(chosen -> perform(element, plan.apply(chosen)));
        return element;
    }

    private static EObject perform(EObject element, Plan plan) {
        SemanticModel.of(element).ifPresent(semantic -> semantic.perform(() -> plan.edit(semantic)));
        return element;
    }
}
