package org.proofgraph.dsl.write;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.Binder;
import org.proofgraph.dsl.ast.GraphSyntax;
import org.proofgraph.dsl.ast.LayoutSyntax;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.PositionSyntax;
import org.proofgraph.dsl.ast.ProofDeclaration;
import org.proofgraph.dsl.print.GraphPrinter;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Position;
import org.proofgraph.logic.graph.Dependencies;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.model.NodeRole;

/** Writes the positions of the nodes of a declaration: at the ends of the lines of a graph, or else as a layout. */
public final class PositionWriter {
    private static final int LAYOUT_WIDTH = 56;

    private final ParsedDeclaration parsed;
    private final Patch patch;

    private PositionWriter(String text) {
        this.parsed = ParsedDeclaration.of(text);
        this.patch = new Patch(parsed);
    }

    /**
     * @param graph that of the text
     * @param positions by node id; a node that has none here loses the one that is written
     */
    public static String write(String text, Graph graph, SourceMap source, Map<Long, Position> positions) {
        PositionWriter writer = new PositionWriter(text);
        if (writer.parsed.syntax() instanceof ProofDeclaration proof) {
            writer.writeLayout(proof.getLayout(), graph, source, positions);
        } else if (writer.parsed.syntax() instanceof NetDeclaration net) {
            writer.writeBinders(net.getPorts(), graph, positions);
            Map<String, Position> named = byName(graph, positions);
            net.getNodes().forEach(line -> writer.write(line, line.getPosition(), named.get(line.getName())));
        } else if (writer.parsed.syntax() instanceof MarkedDeclaration marked) {
            writer.writeBinders(marked.getHypotheses(), graph, source.form() == Form.GRAPH ? positions : Map.of());
            if (source.form() == Form.GRAPH) {
                writer.writeLines(marked.getGraph(), graph, positions);
            } else {
                writer.writeLayout(marked.getLayout(), graph, source, positions);
            }
        }
        return writer.patch.result();
    }

    private static Map<String, Position> byName(Graph graph, Map<Long, Position> positions) {
        return graph.nodes().stream()
                .filter(node -> !node.has(NodeRole.BOUNDARY) && positions.containsKey(node.id()))
                .collect(Collectors.toMap(Node::name, node -> positions.get(node.id())));
    }

    private void writeBinders(List<Binder> binders, Graph graph, Map<Long, Position> positions) {
        for (int i = 0; i < binders.size(); i++) {
            write(
                    binders.get(i),
                    binders.get(i).getPosition(),
                    positions.get(graph.boundary().get(i).id()));
        }
    }

    private void writeLines(GraphSyntax syntax, Graph graph, Map<Long, Position> positions) {
        Map<String, Position> named = byName(graph, positions);
        syntax.getNodes().forEach(line -> write(line, line.getPosition(), named.get(line.getName())));
        if (syntax.getConclusion() != null) {
            write(
                    syntax.getConclusion(),
                    syntax.getConclusion().getPosition(),
                    positions.get(ProofGraphs.conclusion(graph).node().id()));
        }
    }

    /** Either position is null if there is none. */
    private void write(EObject owner, PositionSyntax old, Position wanted) {
        patch.rewrite(
                new Span(
                        parsed.withoutPosition(owner, old).end(),
                        parsed.span(owner).end()),
                wanted == null ? "" : GraphPrinter.position(wanted));
    }

    /** @param old null if there is none */
    private void writeLayout(LayoutSyntax old, Graph graph, SourceMap source, Map<Long, Position> positions) {
        int start = old == null
                ? parsed.text().length()
                : parsed.endBefore(parsed.span(old).start());
        StringBuilder text = new StringBuilder();
        int width = LAYOUT_WIDTH;
        for (Node node : Dependencies.of(graph).order()) {
            if (positions.containsKey(node.id())) {
                String entry = source.keys().get(node.id()) + " (" + positions.get(node.id()) + ")";
                boolean fits = width + entry.length() < LAYOUT_WIDTH;
                text.append(fits ? "  " : "\n    ").append(entry);
                width = entry.length() + (fits ? width + 2 : 0);
            }
        }
        patch.rewrite(
                new Span(start, old == null ? start : parsed.span(old).end()),
                text.isEmpty() ? "" : "\n  @ {" + text + "\n  }");
    }
}
