package org.proofgraph.diagram.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.Look;
import org.proofgraph.diagram.scene.Scene.NodeShape;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.Rule;
import org.proofgraph.rules.Kinds;

/** Draws rules from their models, and signatures. The scenes are only to be looked at. */
public final class RulePicture {

    private static final int MAX_VARIANTS = 4;
    private static final int KINDS_PER_ROW = 3;
    private static final double GAP = 8;
    private static final double ARROW = 32;

    private RulePicture() {}

    /**
     * Each variant as its left side, an arrow and its right side, one below the other.
     *
     * @param signature empty for a rule on proof graphs
     */
    public static Scene of(List<Rule> variants, Optional<NetSignature> signature, Style style) {
        Style plain = Style.DEFAULT.in(style.notation().orElse(Notation.LOGIC));
        List<Scene> rows = variants.stream()
                .limit(MAX_VARIANTS)
                .map(variant -> {
                    RuleSides sides = new RuleSides(variant, Kinds.of(signature));
                    return inRow(List.of(side(sides.left(), plain), arrow(), side(sides.right(), plain)));
                })
                .collect(Collectors.toCollection(ArrayList::new));
        if (variants.size() > MAX_VARIANTS) {
            rows.add(caption("and " + (variants.size() - MAX_VARIANTS) + " more"));
        }
        return inColumn(rows);
    }

    /** Empty for a definition that is neither a rule nor a signature. */
    public static Optional<Scene> of(Definition definition, Style style) {
        if (definition instanceof Definition.OfRule own) {
            return Optional.of(of(own.rule().variants(), own.rule().signature(), style));
        }
        return definition instanceof Definition.OfSignature own ? Optional.of(of(own.signature())) : Optional.empty();
    }

    /** Each kind, with the names of its ports. */
    private static Scene of(NetSignature signature) {
        List<Scene> kinds = signature.kinds().stream()
                .map(kind -> {
                    Graph graph = new Graph();
                    graph.add(kind).ports().forEach(port -> {
                        port.setState("");
                        port.connect(graph.add(Kinds.FREE, port.spec().name())
                                .ports()
                                .get(0));
                    });
                    return inColumn(List.of(
                            caption(kind.name() + ":"), SceneBuilder.build(ProofStructure.ofNet(signature, graph))));
                })
                .toList();
        return inColumn(IntStream.iterate(0, first -> first < kinds.size(), first -> first + KINDS_PER_ROW)
                .mapToObj(first -> inRow(kinds.subList(first, Math.min(kinds.size(), first + KINDS_PER_ROW))))
                .toList());
    }

    /** A port that the rule says nothing of is left out. */
    private static Scene side(ProofStructure side, Style style) {
        Scene scene = SceneBuilder.build(LayoutInput.of(side), style, Optional.empty());
        return scene.nodes().isEmpty()
                ? caption("nothing")
                : new Scene(
                        List.of(),
                        scene.wires(),
                        scene.nodes().stream()
                                .map(node -> new NodeShape(
                                        node.id(),
                                        node.look(),
                                        node.box(),
                                        node.label(),
                                        node.ports().stream()
                                                .filter(port -> !port.traits().open()
                                                        || port.need().isPresent())
                                                .toList()))
                                .toList(),
                        false);
    }

    private static Scene arrow() {
        Wire unattached = new Wire(new PortId(0, 0), new PortId(0, 0));
        Point tip = new Point(ARROW, 0);
        return new Scene(
                List.of(),
                Stream.of(-1, 1)
                        .flatMap(side -> Stream.of(
                                Curve.line(new Point(0, side * ARROW / 12), new Point(ARROW * 0.9, side * ARROW / 12)),
                                Curve.line(new Point(ARROW * 0.75, side * ARROW / 5), tip)))
                        .map(curve -> new WireShape(unattached, false, curve, Optional.empty()))
                        .toList(),
                List.of(),
                false);
    }

    private static Scene caption(String text) {
        Label label = Label.centred(text, Point.ORIGIN);
        return new Scene(
                List.of(), List.of(), List.of(new NodeShape(0, Look.TERMINAL, label.box(), label, List.of())), false);
    }

    private static Scene inRow(List<Scene> scenes) {
        return joined(
                scenes,
                (taken, next) -> new Point(
                        taken.right() + GAP - next.left(), -next.centre().y()));
    }

    private static Scene inColumn(List<Scene> scenes) {
        return joined(scenes, (taken, next) -> new Point(-next.centre().x(), taken.bottom() - GAP - next.top()));
    }

    /** @param placing from the bounds so far and those of the next scene, to how that is moved */
    private static Scene joined(List<Scene> scenes, BiFunction<Box, Box, Point> placing) {
        List<WireShape> wires = new ArrayList<>();
        List<NodeShape> nodes = new ArrayList<>();
        Box taken = Box.around(Point.ORIGIN, 0, 0);
        for (Scene scene : scenes) {
            Point shift = placing.apply(taken, scene.bounds());
            Scene moved = scene.displaced(id -> shift);
            wires.addAll(moved.wires());
            moved.nodes()
                    .forEach(node -> nodes.add(
                            new NodeShape(nodes.size(), node.look(), node.box(), node.label(), node.ports())));
            taken = moved.bounds();
        }
        return new Scene(List.of(), wires, nodes, false);
    }
}
