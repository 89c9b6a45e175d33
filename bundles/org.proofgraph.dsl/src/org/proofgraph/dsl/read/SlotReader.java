package org.proofgraph.dsl.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.ast.PatternLine;
import org.proofgraph.dsl.ast.SlotSyntax;
import org.proofgraph.dsl.scoping.Stubs;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.NetLines;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.logic.ProblemCode;

/** Tells which port each slot of a line of a net or a rule is about. A line names all its ports, or lists them all. */
final class SlotReader {

    private final ElaborationContext context;
    private final Consumer<Problem> problems;

    SlotReader(ElaborationContext context, Consumer<Problem> problems) {
        this.context = context;
        this.problems = problems;
    }

    Optional<Kind> kind(PatternLine line, List<Kind> kinds) {
        return kind(line.getKind(), kinds, () -> context.span(line, AstPackage.Literals.PATTERN_LINE__KIND, 0));
    }

    /**
     * The kind that a link leads to, or else a problem.
     *
     * @param kinds those in scope, for the message
     */
    Optional<Kind> kind(Named target, List<Kind> kinds, Supplier<Span> place) {
        String name = target.getName();
        Optional<Kind> kind = Stubs.meaning(target, Kind.class);
        if (kind.isEmpty()) {
            problems.accept(new Problem(
                    ProblemCode.UNKNOWN_NAME,
                    kinds.stream()
                            .map(Kind::name)
                            .collect(Collectors.joining(
                                    ", ", "expected a node kind (", "), found '" + name + "'" + context.hint(name))),
                    place.get()));
        }
        return kind;
    }

    /**
     * @param node a new one for the line, which gets its rows and its states here
     * @param portNames gives the value of a port variable. Ports go by name, since the kind may be a variable's value.
     */
    Map<Port, SlotSyntax> assign(PatternLine line, Graph graph, Node node, Function<Named, String> portNames) {
        List<SlotSyntax> written = NetLines.slots(line);
        Map<Port, SlotSyntax> slots = new LinkedHashMap<>();
        if (written.stream().anyMatch(slot -> slot.getPort() != null)) {
            written.forEach(slot -> assignByName(slot, node, portNames, slots));
        } else {
            LinePorts ports = LinePorts.fitting(
                    graph, node, line.getAbove().size(), line.getBelow().size());
            assignInOrder(line.getAbove(), ports.taken(), slots);
            assignInOrder(line.getBelow(), ports.given(), slots);
            if (slots.size() < written.size()
                    || node.ports().stream()
                            .anyMatch(port ->
                                    !slots.containsKey(port) && !port.spec().isOptional())) {
                report(
                        ProblemCode.OPEN_PORT,
                        "expected a wire or a _ for each port of " + shape(node.kind(), ports),
                        line);
            }
        }
        slots.forEach(this::setState);
        return slots;
    }

    private static void assignInOrder(List<SlotSyntax> written, List<Port> ports, Map<Port, SlotSyntax> slots) {
        for (int i = 0; i < Math.min(written.size(), ports.size()); i++) {
            slots.put(ports.get(i), written.get(i));
        }
    }

    private void assignByName(
            SlotSyntax slot, Node node, Function<Named, String> portNames, Map<Port, SlotSyntax> slots) {
        Optional<PortSpec> spec = Optional.ofNullable(slot.getPort())
                .map(portNames)
                .flatMap(node.kind()::port)
                .filter(each -> !each.isPerRow());
        if (slot.getPort() == null) {
            report(ProblemCode.SYNTAX, "expected the name of a port here, since the line names others", slot);
        } else if (spec.isEmpty()) {
            report(
                    ProblemCode.UNKNOWN_NAME,
                    "expected a port of " + node.kind() + " (" + names(node.fixedPorts()) + "), found '"
                            + slot.getPort().getName() + "'",
                    slot);
        } else if (slots.putIfAbsent(node.port(spec.get()), slot) != null) {
            report(
                    ProblemCode.DUPLICATE_NAME,
                    "the line has named the port " + spec.get().name() + " already",
                    slot);
        }
    }

    private void setState(Port port, SlotSyntax slot) {
        List<String> states = port.spec().states();
        if (slot.getState() != null && states.contains(slot.getState().getName())) {
            port.setState(slot.getState().getName());
        } else if (slot.getState() != null) {
            report(
                    ProblemCode.UNKNOWN_NAME,
                    "expected " + (states.isEmpty() ? "no state" : String.join(" or ", states))
                            + " for the port " + port.spec().name() + " of "
                            + port.node().kind() + ", found '"
                            + slot.getState().getName() + "'",
                    slot);
        }
    }

    private static String shape(Kind kind, LinePorts ports) {
        return kind + "(" + names(ports.taken()) + ")" + (ports.given().isEmpty() ? "" : " -> " + names(ports.given()));
    }

    private static String names(List<Port> ports) {
        return ports.stream().map(port -> port.spec().name()).collect(Collectors.joining(", "));
    }

    private void report(ProblemCode code, String message, EObject place) {
        problems.accept(new Problem(code, message, context.span(place)));
    }
}
