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

/** Lays out a graph with ELK, one region at a time from the innermost out, so that a tint covers only its own scope. */
final class AutoLayout {
    private final VisibleGraph visible;
    private final Map<Node, Glyph> glyphs = new HashMap<>();
    private final Map<Optional<Node>, List<Node>> members = new HashMap<>();
    private final Map<Optional<Node>, List<Edge>> wires;

    private AutoLayout(VisibleGraph visible) {
        this.visible = visible;
        PortOrder portOrder = new PortOrder(visible);
        for (Node node : visible.nodes()) {
            glyphs.put(node, Glyph.of(node, NodeOrientation.of(node, portOrder), visible));
            members.computeIfAbsent(visible.home(node), home -> new ArrayList<>())
                    .add(node);
            if (visible.hasRegions() && node.kind().ownsScope()) {
                members.computeIfAbsent(visible.parent(node), home -> new ArrayList<>())
                        .add(node);
            }
        }
        this.wires = visible.wires().stream().collect(Collectors.groupingBy(visible::regionOf));
    }

    static Arrangement arrange(VisibleGraph visible) {
        return DeepStack.call(() -> {
            AutoLayout layout = new AutoLayout(visible);
            Arrangement arrangement = new Arrangement(layout.glyphs, new HashMap<>(), new HashMap<>());
            export(layout.layOut(Optional.empty()), Point.ORIGIN, arrangement);
            return arrangement;
        });
    }

    private RegionLayout layOut(Optional<Node> owner) {
        RegionLayout region = new RegionLayout(visible, glyphs);
        if (owner.isEmpty()) {
            region.addHypotheses(ProofGraphs.hypotheses(visible.drawing().graph()));
        }
        for (Node node : members.getOrDefault(owner, List.of())) {
            if (!visible.home(node).equals(owner)) {
                region.addScope(node, layOut(Optional.of(node)));
            } else if (node.kind() != Kinds.HYPOTHESIS) {
                region.addNode(node);
            }
        }
        wires.getOrDefault(owner, List.of()).forEach(region::addWire);
        if (visible.drawing().isNet() && owner.isEmpty()) {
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
