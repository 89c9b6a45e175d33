package org.proofgraph.dsl.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Binder;
import org.proofgraph.dsl.ast.JoinLine;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.PatternLine;
import org.proofgraph.dsl.ast.SlotSyntax;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.dsl.syntax.NetLines;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.rules.Kinds;

/**
 * Elaborates a {@code graph} over a user's signature. The name of a wire stands at both its ends. The name of a free
 * port stands for a wire to that port, as often as it is used.
 */
final class NetElaborator {

    private final ElaborationContext context;
    private final SlotReader slots;
    private final SourceMapBuilder sourceMap;
    private final Graph graph = new Graph();
    private final Map<String, Port> freePorts = new HashMap<>();
    private final Set<String> nodeNames = new HashSet<>();
    private final Map<String, List<End>> wires = new LinkedHashMap<>();

    private record End(Port port, SlotSyntax slot) {}

    NetElaborator(ElaborationContext context) {
        this.context = context;
        this.slots = new SlotReader(context, context.builder()::report);
        this.sourceMap = new SourceMapBuilder(context, Form.GRAPH);
    }

    void elaborate(NetDeclaration syntax) {
        context.signature(syntax, AstPackage.Literals.NET_DECLARATION__SIGNATURE)
                .ifPresent(signature -> elaborate(syntax, signature));
    }

    private void elaborate(NetDeclaration syntax, NetSignature signature) {
        Set<String> names = new HashSet<>();
        for (Binder free : syntax.getPorts()) {
            context.requireNew(names, free.getName(), "a free port", () -> context.span(free));
            freePorts.put(
                    free.getName(),
                    graph.add(Kinds.FREE, free.getName()).ports().get(0));
        }
        syntax.getNodes().forEach(line -> slots.kind(line, signature.kinds()).ifPresent(kind -> addNode(line, kind)));
        syntax.getJoins().forEach(this::join);
        boolean complete = !context.builder().hasProblems();
        wires.forEach((name, ends) -> connect(name, ends, complete));
        ProofStructure drawing = ProofStructure.ofNet(signature, graph);
        sourceMap.hypotheses(drawing, syntax.getPorts());
        SourceMap source = sourceMap.finish(
                drawing, drawing.statement(), null, !context.builder().hasProblems());
        context.builder().confirm(drawing, source::place);
    }

    private void addNode(PatternLine line, Kind kind) {
        context.requireNew(
                nodeNames, line.getName(), "a node", () -> context.span(line, AstPackage.Literals.NAMED__NAME, 0));
        refuseList(line.getName(), line);
        Node node = graph.add(kind, line.getName());
        sourceMap.named(node, node.name(), line);
        Numbers.place(node, line.getPosition());
        slots.assign(line, graph, node, Named::getName).forEach((port, slot) -> {
            sourceMap.wires(port, slot);
            for (String wire : NetLines.wires(slot)) {
                refuseList(wire, slot);
                if (freePorts.containsKey(wire)) {
                    port.connect(freePorts.get(wire));
                } else {
                    wires.computeIfAbsent(wire, key -> new ArrayList<>()).add(new End(port, slot));
                }
            }
        });
    }

    private void join(JoinLine line) {
        Port one = freePorts.get(line.getWire().getName());
        Port other =
                line.getOther() == null ? null : freePorts.get(line.getOther().getName());
        if (one != null && other != null) {
            one.connect(other);
        } else {
            context.report(ProblemCode.UNKNOWN_NAME, "expected a free port on each side of the =", context.span(line));
        }
    }

    /** @param complete whether every line has been understood; if not, the other end may be on one that was not */
    private void connect(String name, List<End> ends, boolean complete) {
        if (ends.size() > 1) {
            ends.get(0).port().connect(ends.get(1).port());
        } else if (complete) {
            context.report(
                    ProblemCode.OPEN_PORT,
                    "the wire '" + name + "' has only this end; name it at another port, "
                            + "or list it among the free ports",
                    context.span(ends.get(0).slot()));
        }
        if (ends.size() > 2) {
            context.report(
                    ProblemCode.OPEN_PORT,
                    "the wire '" + name + "' has two ends already; several wires at one " + "port are written a + b",
                    context.span(ends.get(2).slot()));
        }
    }

    private void refuseList(String name, EObject place) {
        if (name.endsWith("*")) {
            context.report(
                    ProblemCode.SYNTAX, "expected a name, found a list, which only a rule has", context.span(place));
        }
    }
}
