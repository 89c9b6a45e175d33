package org.proofgraph.diagram.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Node;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.walk.DeepStack;
import org.proofgraph.rules.Kinds;

/** Arranges a figure with ELK, a region at a time from the innermost out, so that no tint covers a stranger. */
final class AutoLayout {
    private final Figure figure;
    private final Map<Node, Glyph> glyphs = new HashMap<>();
    private final Map<Optional<Node>, List<Node>> members = new HashMap<>();
    private final Map<Optional<Node>, List<Edge>> wires;

    private AutoLayout(Figure figure) {
        this.figure = figure;
        Ranks ranks = new Ranks(figure);
        for (Node node : figure.nodes()) {
            glyphs.put(node, Glyph.of(node, Pose.of(node, ranks), figure));
            members.computeIfAbsent(figure.home(node), home -> new ArrayList<>())
                    .add(node);
            if (figure.hasRegions() && node.kind() == Kinds.IMP_I) {
                members.computeIfAbsent(figure.parent(node), home -> new ArrayList<>())
                        .add(node);
            }
        }
        this.wires = figure.wires().stream().collect(Collectors.groupingBy(figure::regionOf));
    }

    static Arrangement arrange(Figure figure) {
        return DeepStack.call(() -> {
            AutoLayout layout = new AutoLayout(figure);
            Arrangement arrangement = new Arrangement(layout.glyphs, new HashMap<>(), new HashMap<>());
            export(layout.layOut(Optional.empty()), Point.ORIGIN, arrangement);
            return arrangement;
        });
    }

    private RegionLayout layOut(Optional<Node> owner) {
        RegionLayout region = new RegionLayout(figure, glyphs);
        if (owner.isEmpty()) {
            region.addHypotheses(ProofGraphs.hypotheses(figure.drawing().graph()));
        }
        for (Node node : members.getOrDefault(owner, List.of())) {
            if (!figure.home(node).equals(owner)) {
                region.addScope(node, layOut(Optional.of(node)));
            } else if (node.kind() != Kinds.HYPOTHESIS) {
                region.addNode(node);
            }
        }
        wires.getOrDefault(owner, List.of()).forEach(region::addWire);
        if (figure.drawing().isNet()) {
            region.layOutNet();
        } else {
            region.layOut(owner);
        }
        return region;
    }

    private static void export(RegionLayout region, Point origin, Arrangement arrangement) {
        region.export(origin, arrangement, (inside, at) -> export(inside, at, arrangement));
    }
}
