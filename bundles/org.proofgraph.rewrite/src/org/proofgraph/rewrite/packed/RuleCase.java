package org.proofgraph.rewrite.packed;

import static org.proofgraph.rewrite.packed.UnpackableException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.graph.Kind;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.packed.RewritePlan.Part;
import org.proofgraph.rewrite.rule.CompiledRule;
import org.proofgraph.rewrite.rule.Side;

/**
 * A rule with all decided that its model leaves open, but for the number of listed rows.
 *
 * @param binding the kind of each node variable
 * @param elided whether the node that has the listed rows is missing
 */
record RuleCase(CompiledRule form, CellRoles roles, Map<String, Kind> binding, boolean elided) {
    /** Those that can match a graph with no transient node. */
    static List<RuleCase> all(CompiledRule form, CellRoles roles) {
        List<Map<String, Kind>> bindings = List.of(Map.of());
        for (Side.NodePattern node : form.left().nodes()) {
            bindings = bindings.stream()
                    .flatMap(binding -> roles.kinds.stream()
                            .filter(kind -> node.accepts(kind) && kind.role() != NodeRole.TRANSIENT)
                            .flatMap(kind -> bind(binding, node.variable(), kind).stream()))
                    .toList();
        }
        boolean mayElide = listedRow(form)
                .filter(row ->
                        form.left().nodes().get(row.node()).kinds().get(0).role() == NodeRole.ELIDABLE)
                .isPresent();
        return bindings.stream()
                .flatMap(binding -> Stream.of(false, true)
                        .filter(elided -> mayElide || !elided)
                        .map(elided -> new RuleCase(form, roles, binding, elided)))
                .toList();
    }

    SideBlocks left() throws UnpackableException {
        require(form.listCount() <= 1, "several lists");
        require(
                binding.values().stream()
                        .flatMap(kind -> kind.ports().stream())
                        .noneMatch(port -> port.isOptional() || port.isPerRow()),
                "a variable whose ports vary");
        Side side = form.left();
        int missing = elided ? listedRow(form).orElseThrow().node() : -1;
        List<List<Part>> nodes = IntStream.range(0, side.nodes().size())
                .mapToObj(i -> i == missing
                        ? List.<Part>of()
                        : List.of(new Part(shapeOf(side.nodes().get(i)), null, false)))
                .toList();
        return new SideBlocks(side, nodes, rows(side, nodes, UnaryOperator.identity()));
    }

    /** @param spare the blocks that the left side gives up; those that are used again are taken out of it */
    SideBlocks right(SideBlocks left, List<Part> spare) {
        Side side = form.right();
        UnaryOperator<Part> reuse = part -> spare.stream()
                .filter(old -> old.shape.equals(part.shape) && old.owner == part.owner && old.repeated == part.repeated)
                .filter(old -> old.shape.isRow() || !old.shape.hasRing())
                .findFirst()
                .map(old -> spare.remove(spare.indexOf(old)))
                .orElse(part);
        List<List<Part>> nodes = new ArrayList<>();
        for (Side.NodePattern node : side.nodes()) {
            int kept = form.left().nodeNamed(node.name());
            if (kept >= 0 && !left.nodes().get(kept).isEmpty()) {
                nodes.add(left.nodes().get(kept));
            } else if (isElidedAtOnce(node, nodes.size())) {
                nodes.add(List.of());
            } else {
                nodes.add(parts(shapeOf(node), null, node.list()).map(reuse).toList());
            }
        }
        return new SideBlocks(side, nodes, rows(side, nodes, reuse));
    }

    private boolean isElidedAtOnce(Side.NodePattern node, int index) {
        return shapeOf(node).kind().role() == NodeRole.ELIDABLE
                && form.right().rows().stream().noneMatch(row -> row.node() == index && length(row.list()) > 0);
    }

    private List<List<Part>> rows(Side side, List<List<Part>> nodes, UnaryOperator<Part> reuse) {
        return side.rows().stream()
                .map(row -> nodes.get(row.node()).stream()
                        .flatMap(node -> parts(roles.row(node.shape.kind()), node, row.list()))
                        .map(reuse)
                        .toList())
                .toList();
    }

    private Stream<Part> parts(BlockShape shape, Part owner, int list) {
        boolean repeated = list != Side.SINGLE && listedRow(form).isPresent();
        return Stream.generate(() -> new Part(shape, owner, repeated)).limit(length(list));
    }

    /** A list of rows counts as one element, which is repeated. */
    private long length(int list) {
        if (list == Side.SINGLE || listedRow(form).isPresent()) {
            return list != Side.SINGLE && elided ? 0 : 1;
        }
        return form.left().ports().stream()
                .filter(port -> port.site() instanceof Side.Others)
                .flatMap(port -> shapeOf(form.left().nodes().get(port.node())).ports().stream())
                .filter(port -> !port.principal())
                .count();
    }

    private BlockShape shapeOf(Side.NodePattern node) {
        return roles.node(node.variable() == null ? node.kinds().get(0) : binding.get(node.variable()));
    }

    private static Optional<Side.RowPattern> listedRow(CompiledRule form) {
        return form.left().rows().stream()
                .filter(row -> row.list() != Side.SINGLE)
                .findFirst();
    }

    private static Optional<Map<String, Kind>> bind(Map<String, Kind> binding, String variable, Kind kind) {
        Map<String, Kind> more = new HashMap<>(binding);
        return variable == null || more.computeIfAbsent(variable, any -> kind) == kind
                ? Optional.of(more)
                : Optional.empty();
    }
}
