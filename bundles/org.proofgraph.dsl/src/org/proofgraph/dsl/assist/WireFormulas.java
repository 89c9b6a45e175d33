package org.proofgraph.dsl.assist;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofgraph.dsl.assist.survey.GraphLine;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Orientation;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Typing;
import org.proofgraph.model.NodeRole;

/** The inferred formulas on the wires of a {@code graph} declaration. */
final class WireFormulas {

    private WireFormulas() {}

    /** By the name of the wire. None if the graph is untyped or has no drawing. A link has none. */
    static Map<String, Formula> of(Survey survey, Declaration declaration) {
        Map<String, Formula> formulas = new HashMap<>();
        declaration.drawing().filter(drawing -> drawing.statement().typed()).ifPresent(drawing -> {
            Typing typing = Typing.of(drawing);
            givers(survey, drawing.graph()).forEach((wire, port) -> {
                if (!ProofGraphs.isLink(port)) {
                    formulas.put(wire, typing.formula(port));
                }
            });
        });
        return formulas;
    }

    private static Map<String, Port> givers(Survey survey, Graph graph) {
        Map<String, Port> givers = new LinkedHashMap<>();
        BiConsumer<List<Token>, List<Port>> pairUp =
                (wires, ports) -> IntStream.range(0, Math.min(wires.size(), ports.size()))
                        .forEach(i -> givers.putIfAbsent(wires.get(i).text(), ports.get(i)));
        pairUp.accept(survey.hypotheses(), ProofGraphs.hypotheses(graph));
        Orientation orientation = new Orientation(graph);
        Map<String, Deque<Node>> nodes = graph.nodesOldestFirst().stream()
                .filter(node -> !node.has(NodeRole.BOUNDARY))
                .collect(Collectors.groupingBy(Node::name, Collectors.toCollection(ArrayDeque::new)));
        for (GraphLine line : survey.graphLines()) {
            line.node()
                    .map(Token::text)
                    .map(nodes::get)
                    .map(Deque::poll)
                    .ifPresent(node -> pairUp.accept(line.given(), orientation.giving(node)));
        }
        return givers;
    }
}
