package org.proofgraph.diagram.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Orientation;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.graph.Flow;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Typing;
import org.proofgraph.rules.Connectives;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** Suggests wires and nodes that would add no cycle, no mismatch and no escaped hypothesis to a working copy. */
public final class WiringAdvisor {
    private final WorkingCopy workingCopy;
    private final Orientation orientation;
    private final Optional<Typing> typing;
    private final Optional<NetWiringAdvisor> net;
    private final Flow flow;
    private final Map<Port, Set<Node>> assumptions;
    private final Map<Port, Set<Node>> dependants = new HashMap<>();
    private final Map<List<Object>, Boolean> escapes = new HashMap<>();

    /** A kind of node, and the index of the port by which it would be wired. */
    public record Attachment(Kind kind, int index) {
        public PortSpec port() {
            return kind.ports().get(index);
        }
    }

    public WiringAdvisor(WorkingCopy workingCopy) {
        this.workingCopy = workingCopy;
        this.orientation = new Orientation(workingCopy.graph());
        this.typing =
                workingCopy.statement().typed() ? Optional.of(Typing.of(workingCopy.drawing())) : Optional.empty();
        this.net = workingCopy.signature().map(signature -> new NetWiringAdvisor(signature, orientation));
        this.flow = new Flow(workingCopy.graph());
        this.assumptions = flow.assumptions(Map.of());
    }

    /** Advises on the graph without one wire, which the user is moving. */
    public static WiringAdvisor without(Wire wire, WorkingCopy workingCopy) throws RefusedException {
        WorkingCopy rest = workingCopy.copy();
        new Wiring(rest).cut(rest.wire(wire));
        return new WiringAdvisor(rest);
    }

    /** The ports that fit a wire from the given one. An input must be unwired to fit; an output need not be. */
    public Set<PortId> partners(PortId from) throws RefusedException {
        Port start = workingCopy.port(from);
        return workingCopy.graph().nodes().stream()
                .flatMap(node -> node.ports().stream())
                .filter(port -> fits(start, port))
                .map(workingCopy::shapeOf)
                .collect(Collectors.toSet());
    }

    /** The new nodes that fit a port. Those for the main connective of its formula come first. */
    public List<Attachment> attachments(PortId to) throws RefusedException {
        Port end = workingCopy.port(to);
        if (net.isPresent()) {
            return net.get().attachments(end);
        }
        List<Attachment> found = new ArrayList<>();
        for (Kind kind : Kinds.OF_THE_LOGIC) {
            for (int index = 0; index < kind.ports().size(); index++) {
                Attachment attachment = new Attachment(kind, index);
                if (isWorthOffering(attachment, end) && suits(attachment, end)) {
                    found.add(attachment);
                }
            }
        }
        boolean known = typing.filter(types -> !types.isUnknown(end)).isPresent();
        found.sort(Comparator.comparing((Attachment each) -> isCalledFor(each) != known)
                .thenComparing(each -> each.kind() != Kinds.IMP_E));
        return found;
    }

    /** Chooses the port of a node for a wire: one that fits if there is one, and an unwired one for preference. */
    Port bestPort(Port from, Node node) throws RefusedException {
        if (net.isPresent()) {
            return net.get()
                    .bestPort(from, node)
                    .orElseThrow(
                            () -> new RefusedException(capitalised(ProofGraphs.describe(node)) + " has no free port."));
        } else if (node.kind() == Kinds.SCOPE && !ProofGraphs.isLink(from)) {
            PortSpec side = orientation.gives(from) ? Ports.OUTER : Ports.INNER;
            return node.rows().stream()
                    .map(door -> door.port(side))
                    .filter(port -> !port.isWired())
                    .findFirst()
                    .orElseGet(() -> workingCopy.graph().addRow(node).port(side));
        } else if (!orientation.gives(from) && node.ports().stream().anyMatch(Wiring::isDiscarding)) {
            return node.port(Ports.INPUT).peer();
        }
        return node.ports().stream()
                .filter(port -> Wiring.objection(from, port, orientation).isEmpty())
                .filter(port -> !port.isWired() || orientation.gives(port) || node.kind() == Kinds.CONCLUSION)
                .min(Comparator.comparing((Port port) -> !fits(from, port)).thenComparing(Port::isWired))
                .orElseThrow(() -> new RefusedException(capitalised(ProofGraphs.describe(node))
                        + " has no free port that " + (orientation.gives(from) ? "takes" : "gives") + " a formula."));
    }

    static String capitalised(String words) {
        return words.startsWith("the ") ? "T" + words.substring(1) : words;
    }

    private boolean fits(Port from, Port to) {
        return net.map(each -> each.fits(from, to)).orElseGet(() -> fitsProof(from, to));
    }

    private boolean fitsProof(Port from, Port to) {
        if (Wiring.objection(from, to, orientation).isPresent() || from.peers().contains(to)) {
            return false;
        }
        Port source = orientation.gives(from) ? from : to;
        Port target = source == from ? to : from;
        if (target.isWired() || source.isWired() && (workingCopy.statement().linear() || ProofGraphs.isLink(source))) {
            return false;
        }
        return ProofGraphs.isLink(source)
                || typing.map(types -> types.agree(source, target)).orElse(true)
                        && !closesCycle(source, target)
                        && assumptions.getOrDefault(source, Set.of()).stream()
                                .noneMatch(binder -> escapes.computeIfAbsent(
                                        List.of(target, binder),
                                        key -> flow.wayOut(new Edge(source, target), binder)
                                                .isPresent()));
    }

    private boolean closesCycle(Port source, Port target) {
        return !source.is(Kinds.IMP_I, Ports.BOUND)
                && dependants.computeIfAbsent(target, Flow::dependants).contains(source.node());
    }

    /** Doors, and a C above an input, come about by themselves. */
    private boolean isWorthOffering(Attachment attachment, Port end) {
        PortSpec port = attachment.port();
        boolean bookkeeping = attachment.kind() == Kinds.CONTRACTION || attachment.kind() == Kinds.WEAKENING;
        if (ProofGraphs.isLink(end)
                || attachment.kind() == Kinds.SCOPE
                || bookkeeping && workingCopy.statement().linear()) {
            return false;
        }
        return orientation.gives(end)
                ? port.takes() && !port.equals(Ports.LEFT_BRANCH) && !port.equals(Ports.RIGHT_BRANCH)
                : port.equals(Ports.RESULT);
    }

    /** Only a port that shows a connective can clash with a formula. */
    private boolean suits(Attachment attachment, Port end) {
        return typing.filter(types -> !types.isUnknown(end))
                .flatMap(types -> shapeAt(attachment).map(shape -> shape.test(types.formula(end))))
                .orElse(true);
    }

    private static boolean isCalledFor(Attachment attachment) {
        return shapeAt(attachment).isPresent();
    }

    /** What the formula at a port must look like, if the port introduces or eliminates a connective. */
    private static Optional<Predicate<Formula>> shapeAt(Attachment attachment) {
        Kind kind = attachment.kind();
        boolean introduces = attachment.port().equals(Ports.RESULT)
                && List.of(Kinds.AND_I, Kinds.IMP_I, Kinds.OR_I1, Kinds.OR_I2, Kinds.TRUE_I)
                        .contains(kind);
        if (!introduces
                && !List.of(Ports.PAIR, Ports.FUNCTION, Ports.DISJUNCTION, Ports.FALSITY)
                        .contains(attachment.port())) {
            return Optional.empty();
        } else if (kind == Kinds.TRUE_I || kind == Kinds.FALSE_E) {
            return Optional.of((introduces ? Connectives.truth() : Connectives.falsity())::equals);
        }
        return Stream.of(Connectives.IMPLIES, Connectives.OR, Connectives.AND)
                .filter(connective -> kind.symbol().startsWith(connective.symbol()))
                .findFirst()
                .map(connective -> formula -> formula.has(connective));
    }
}
