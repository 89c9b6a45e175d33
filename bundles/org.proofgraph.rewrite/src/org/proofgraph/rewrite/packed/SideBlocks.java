package org.proofgraph.rewrite.packed;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.rewrite.packed.RewritePlan.End;
import org.proofgraph.rewrite.packed.RewritePlan.Part;
import org.proofgraph.rewrite.packed.RewritePlan.Wire;
import org.proofgraph.rewrite.rule.Side;

/** What each node, row and port of one side of a rule stands for, in one case of the rule. */
record SideBlocks(Side side, List<List<Part>> nodes, List<List<Part>> rows) {
    List<End> ends(int port) {
        Side.PortPattern pattern = side.ports().get(port);
        if (pattern.site() instanceof Side.InRow inRow) {
            return rows.get(inRow.row()).stream()
                    .flatMap(row -> where(row, inRow.spec()::equals))
                    .toList();
        }
        Predicate<PortSpec> meant = pattern.site() instanceof Side.Fixed fixed
                ? fixed.spec()::equals
                : spec -> spec.principal() == pattern.site() instanceof Side.Principal;
        return nodes.get(pattern.node()).stream()
                .flatMap(node -> where(node, meant))
                .toList();
    }

    List<Wire> wires(List<Side.Link> links) {
        return links.stream()
                .flatMap(link -> zip(ends(link.source()), ends(link.target())).stream())
                .toList();
    }

    List<End> rim(Side.RegionPattern region) {
        return region.rim().values().stream()
                .flatMap(port -> ends(port).stream())
                .toList();
    }

    /** Each node before its rows. */
    List<Part> parts() {
        return Stream.concat(nodes.stream(), rows.stream())
                .flatMap(List::stream)
                .toList();
    }

    static List<Wire> zip(List<End> from, List<End> to) {
        return IntStream.range(0, Math.min(from.size(), to.size()))
                .mapToObj(i -> new Wire(from.get(i), to.get(i)))
                .toList();
    }

    private static Stream<End> where(Part part, Predicate<PortSpec> meant) {
        List<PortSpec> ports = part.shape.ports();
        return IntStream.range(0, ports.size())
                .filter(i -> meant.test(ports.get(i)))
                .mapToObj(i -> new End(part, i));
    }
}
