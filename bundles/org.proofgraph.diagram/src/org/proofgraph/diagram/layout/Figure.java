package org.proofgraph.diagram.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.proofgraph.logic.TooLargeException;
import org.proofgraph.logic.formula.Formula;
import org.proofgraph.logic.formula.FormulaPrinter;
import org.proofgraph.logic.graph.Anatomy;
import org.proofgraph.logic.graph.Dependencies;
import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.Ports;
import org.proofgraph.logic.graph.Regions;
import org.proofgraph.logic.graph.Statement;
import org.proofgraph.logic.proof.Drawing;
import org.proofgraph.logic.proof.Typing;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.graph.Edge;
import org.proofgraph.rewrite.graph.Graph;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Orientation;
import org.proofgraph.rewrite.graph.Port;

/** A drawing, with all that must be worked out about it before it can be laid out: its nesting and its texts. */
public final class Figure {
    /** The most nodes and doors that are laid out. */
    public static final int MAX_SIZE = 3_000;

    private static final int MAX_WIRE_LABEL = 32;
    private static final int MAX_TERMINAL_LABEL = 72;

    private final Drawing drawing;
    private final Notation notation;
    private final Orientation orientation;
    private final List<Node> order;
    private final Optional<Regions> regions;
    private final Map<Port, Formula> formulas = new HashMap<>();
    private final List<Edge> wires;

    /** @throws TooLargeException if the graph is larger than {@link #MAX_SIZE} */
    public Figure(Drawing drawing, Notation notation) {
        Graph graph = drawing.graph();
        if (graph.size() > MAX_SIZE) {
            throw new TooLargeException("the diagram", MAX_SIZE, "nodes and doors");
        }
        Dependencies dependencies = Dependencies.of(graph);
        this.drawing = drawing;
        this.notation = notation;
        this.orientation = new Orientation(graph);
        this.order = dependencies.order();
        this.regions = Optional.of(new Regions(graph, order)).filter(found -> found.flaw().isEmpty()
                && dependencies.cycle().isEmpty() && !graph.hasTransientNode() && !drawing.statement().linear());
        this.wires = graph.edges().stream().map(orientation::directed).toList();
        if (drawing.statement().typed()) {
            Typing typing = new Typing(drawing, order);
            order.forEach(node -> node.ports().stream().filter(port -> !Anatomy.isLink(port))
                    .forEach(port -> formulas.put(port, typing.formula(port))));
        }
    }

    public Drawing drawing() {
        return drawing;
    }

    public Notation notation() {
        return notation;
    }

    /** Premises before conclusions, and left before right. */
    List<Node> nodes() {
        return order;
    }

    /** Each from the port that gives. */
    List<Edge> wires() {
        return wires;
    }

    Orientation orientation() {
        return orientation;
    }

    /** Whether the scopes nest properly, so that each can be drawn as a region. */
    boolean hasRegions() {
        return regions.isPresent();
    }

    /** The ⊃I in whose region the node is drawn. A ⊃I and its s are drawn on the edge of their own. */
    Optional<Node> home(Node node) {
        return regions.flatMap(found -> frameOf(node).or(() -> found.around(node)));
    }

    /** The ⊃I whose region holds that of another. */
    Optional<Node> parent(Node introduction) {
        return regions.flatMap(found -> found.around(introduction));
    }

    Optional<Node> regionOf(Edge wire) {
        Node source = wire.source().node();
        return wire.source().is(Kinds.IMP_I, Ports.RESULT) ? parent(source) : home(source);
    }

    /** The ⊃I itself, or the one that an s belongs to. */
    static Optional<Node> frameOf(Node node) {
        if (node.kind() == Kinds.SCOPE) {
            return Anatomy.owner(node);
        }
        return Optional.of(node).filter(each -> each.kind() == Kinds.IMP_I);
    }

    String caption(Node node) {
        if (!node.has(NodeRole.BOUNDARY)) {
            return notation.symbol(node.kind());
        }
        Optional<String> formula = stated(node).or(() -> Optional.ofNullable(formulas.get(node.ports().get(0))))
                .map(each -> FormulaPrinter.abbreviated(each, MAX_TERMINAL_LABEL));
        return node.kind() == Kinds.CONCLUSION ? formula.orElse("root")
                : node.name() + formula.map(text -> " : " + text).orElse("");
    }

    /** None for a link, or where a hypothesis or the conclusion already shows the formula. */
    Optional<String> label(Edge wire) {
        if (Anatomy.isLink(wire.target()) || wire.source().node().has(NodeRole.BOUNDARY)
                || wire.target().node().has(NodeRole.BOUNDARY)) {
            return Optional.empty();
        }
        return Optional.ofNullable(formulas.get(wire.source()))
                .map(formula -> FormulaPrinter.abbreviated(formula, MAX_WIRE_LABEL));
    }

    private Optional<Formula> stated(Node end) {
        Statement statement = drawing.statement();
        return end.kind() == Kinds.CONCLUSION ? statement.conclusion()
                : statement.hypotheses().get(drawing.graph().boundary().indexOf(end)).formula();
    }
}
