package org.proofgraph.rewrite.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.Row;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rewrite.rule.Side.NodePattern;
import org.proofgraph.rewrite.rule.Side.RegionPattern;

/** One rewriting step: puts the right side in place of a redex and reconnects it as the arrow node says. */
final class Replacement {
    private final Graph graph;
    private final CompiledRule form;
    private final SideEmbedding old;
    private final List<Region> regions;
    private final List<Port> touched = new ArrayList<>();

    Replacement(Graph graph, CompiledRule form, SideEmbedding old, List<Region> regions) {
        this.graph = graph;
        this.form = form;
        this.old = old;
        this.regions = regions;
    }

    List<Port> perform() {
        SideEmbedding fresh = buildRightSide();
        form.left().edges().forEach(edge -> old.forEachPair(edge, Port::disconnect));
        regions.forEach(region -> region.rim().forEach(Port::isolate));
        form.wires().forEach(wire -> old.forEachPair(wire, this::splice));
        crossBridges(fresh);
        form.right().edges().forEach(edge -> fresh.forEachPair(edge, Port::connect));
        form.right().regions().forEach(region -> placeRegion(region, fresh));
        removeLeftSide();
        finish(fresh);
        return touched;
    }

    private SideEmbedding buildRightSide() {
        List<List<Node>> nodes = SideEmbedding.map(form.right().nodes(), this::nodesFor);
        List<List<Row>> rows = SideEmbedding.map(
                form.right().rows(),
                row -> repeat(
                        row.list(), () -> graph.addRow(nodes.get(row.node()).get(0))));
        return SideEmbedding.of(form.right(), nodes, rows, this::original);
    }

    private List<Node> nodesFor(NodePattern pattern) {
        int kept = form.left().nodeNamed(pattern.name());
        if (kept >= 0 && !old.nodes().get(kept).isEmpty()) {
            return old.nodes().get(kept);
        }
        return repeat(
                pattern.list(),
                () -> pattern.variable() == null
                        ? graph.add(pattern.kinds().get(0))
                        : graph.addLike(original(pattern.variable())));
    }

    private Node original(String variable) {
        return old.nodes().get(form.left().nodeLabelled(variable)).get(0);
    }

    private <T> List<T> repeat(int list, Supplier<T> factory) {
        if (list == Side.SINGLE) {
            return List.of(factory.get());
        }
        int binder = 0;
        while (form.left().ports().get(binder).list() != list) {
            binder++;
        }
        return SideEmbedding.map(old.ports().get(binder), element -> factory.get());
    }

    private void splice(Port one, Port other) {
        touched.addAll(one.peers());
        one.spliceWith(other);
    }

    /** All edges are lifted before any is put down, since a kept port can be both a source and a target. */
    private void crossBridges(SideEmbedding fresh) {
        List<List<Port>> lifted = SideEmbedding.map(
                form.bridges(), bridge -> SideEmbedding.map(old.ports().get(bridge.source()), Replacement::lift));
        for (int bridge = 0; bridge < lifted.size(); bridge++) {
            List<Integer> targets = form.bridges().get(bridge).targets();
            for (int i = 0; i < lifted.get(bridge).size(); i++) {
                int element = i;
                lifted.get(bridge)
                        .get(i)
                        .moveEdgesTo(SideEmbedding.map(
                                targets, target -> fresh.ports().get(target).get(element)));
            }
        }
    }

    private static Port lift(Port port) {
        Port holder = Port.loose();
        port.moveEdgesTo(List.of(holder));
        return holder;
    }

    private void placeRegion(RegionPattern pattern, SideEmbedding fresh) {
        int index = form.left().regionLabelled(pattern.variable());
        Region region = regions.get(index);
        boolean kept = form.left().regions().get(index).name().equals(pattern.name());
        region.attach(fresh.rim(pattern), kept ? UnaryOperator.identity() : graph.addCopies(region.nodes())::get);
    }

    private void removeLeftSide() {
        for (int i = 0; i < regions.size(); i++) {
            String name = form.left().regions().get(i).name();
            if (form.right().regions().stream()
                    .noneMatch(region -> region.name().equals(name))) {
                regions.get(i).nodes().forEach(graph::remove);
            }
        }
        old.rows().forEach(rows -> rows.forEach(graph::remove));
        for (int i = 0; i < old.nodes().size(); i++) {
            if (!form.keeps(i)) {
                old.nodes().get(i).forEach(graph::remove);
            }
        }
    }

    private void finish(SideEmbedding fresh) {
        for (int i = 0; i < fresh.ports().size(); i++) {
            String state = form.right().ports().get(i).state();
            if (!state.isEmpty()) {
                fresh.ports().get(i).forEach(port -> port.setState(state));
            }
            touched.addAll(fresh.ports().get(i));
        }
        for (List<Node> nodes : fresh.nodes()) {
            for (Node node : nodes) {
                if (node.has(NodeRole.ELIDABLE) && node.rows().isEmpty()) {
                    graph.remove(node);
                }
            }
        }
    }
}
