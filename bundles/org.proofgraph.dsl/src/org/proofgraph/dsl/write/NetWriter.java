package org.proofgraph.dsl.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.Binder;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.PatternLine;
import org.proofgraph.dsl.print.NetPrinter;
import org.proofgraph.dsl.source.Naming;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;

/** Writes a net over its declaration. Positions are left to {@link PositionWriter}. */
public final class NetWriter {

    private NetWriter() {}

    /**
     * A line whose node is as it was is left as it is, even if it names its ports.
     *
     * @param source that of the old text, whose net is the one before
     */
    public static String write(String old, Graph before, SourceMap source, Graph after, Naming naming) {
        ParsedDeclaration parsed = ParsedDeclaration.of(old);
        NetDeclaration syntax = (NetDeclaration) parsed.syntax();
        NetPrinter was = new NetPrinter(before, source.naming());
        NetPrinter now = new NetPrinter(after, naming);
        Set<String> unchanged = was.order().stream().map(was::line).collect(Collectors.toSet());
        Patch patch = new Patch(parsed);
        for (int i = 0; i < syntax.getPorts().size(); i++) {
            Binder free = syntax.getPorts().get(i);
            patch.rewrite(
                    parsed.withoutPosition(free, free.getPosition()),
                    now.name(after.boundary().get(i)));
        }
        Map<String, Node> survivors = now.order().stream()
                .filter(node -> source.keys().containsKey(node.id()))
                .collect(Collectors.toMap(node -> source.keys().get(node.id()), Function.identity()));
        List<Patch.Line> lines = new ArrayList<>();
        for (PatternLine line : syntax.getNodes()) {
            Span part = parsed.withoutPosition(line, line.getPosition());
            Optional.ofNullable(survivors.get(line.getName()))
                    .map(now::line)
                    .ifPresent(text -> lines.add(Patch.Line.replacing(
                            parsed.span(line), part, unchanged.contains(text) ? part.in(old) : text)));
        }
        now.order().stream()
                .filter(node -> !source.keys().containsKey(node.id()))
                .forEach(node -> lines.add(Patch.Line.added(now.line(node))));
        List<EObject> replaced = new ArrayList<>(syntax.getNodes());
        if (!was.joins().equals(now.joins())) {
            replaced.addAll(syntax.getJoins());
            now.joins().stream().map(Patch.Line::added).forEach(lines::add);
        }
        patch.block(replaced.stream().map(parsed::span).toList(), lines);
        return patch.result();
    }
}
