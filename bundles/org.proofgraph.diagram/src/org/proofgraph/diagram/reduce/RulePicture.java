package org.proofgraph.diagram.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.diagram.layout.LayoutInput;
import org.proofgraph.diagram.layout.Notation;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.scene.Scene.WireShape;
import org.proofgraph.diagram.scene.Wire;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.graph.Kind;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.model.Rule;

/** Draws rules from their models. The scenes are only to be looked at. */
public final class RulePicture {

    private static final int MAX_VARIANTS = 4;

    private static final double ARROW = 32;

    private RulePicture() {}

    /**
     * Each variant as its left side, an arrow and its right side, one below the other.
     *
     * @param kinds has each that the rule names
     */
    public static Scene of(List<Rule> variants, List<Kind> kinds, Style style) {
        Style plain = Style.DEFAULT.in(style.notation().orElse(Notation.LOGIC));
        List<Scene> rows = variants.stream()
                .limit(MAX_VARIANTS)
                .map(variant -> {
                    RuleSides sides = new RuleSides(variant, kinds);
                    return Scenes.inRow(List.of(side(sides.left(), plain), arrow(), side(sides.right(), plain)));
                })
                .collect(Collectors.toCollection(ArrayList::new));
        if (variants.size() > MAX_VARIANTS) {
            rows.add(Scenes.caption("and " + (variants.size() - MAX_VARIANTS) + " more"));
        }
        return Scenes.inColumn(rows);
    }

    /** Empty for a definition that is neither a rule nor a signature of nets. */
    public static Optional<Scene> of(Definition definition, Style style) {
        if (definition instanceof Definition.OfRule own) {
            return Optional.of(of(own.rule().variants(), own.rule().kinds(), style));
        }
        return definition instanceof Definition.OfSignature own
                ? Optional.of(KindPicture.of(own.signature().kinds()))
                : Optional.empty();
    }

    /** A port that the rule says nothing of is left out. */
    private static Scene side(ProofStructure side, Style style) {
        Scene scene = SceneBuilder.build(LayoutInput.of(side), style, Optional.empty());
        return scene.nodes().isEmpty()
                ? Scenes.caption("nothing")
                : scene.withPorts(port -> !port.traits().open() || port.need().isPresent());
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
}
