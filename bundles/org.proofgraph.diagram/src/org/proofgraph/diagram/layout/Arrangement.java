package org.proofgraph.diagram.layout;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.rewrite.graph.Edge;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;

/** Where the nodes of a figure are and how its wires run, in logic notation. */
record Arrangement(Map<Node, Glyph> glyphs, Map<Node, Point> centres, Map<Edge, Route> routes) {

    /**
     * @param via points that the wire passes straight up or down through, from the port that gives
     * @param label the centre of its label
     */
    record Route(List<Point> via, Optional<Point> label) {
        static final Route DIRECT = new Route(List.of(), Optional.empty());

        Route moved(Point offset) {
            return new Route(via.stream().map(offset::plus).toList(), label.map(offset::plus));
        }
    }

    Glyph.Anchor anchor(Port port) {
        return glyphs.get(port.node()).anchors().get(port).moved(centres.get(port.node()));
    }

    Box box(Node node) {
        return glyphs.get(node).box().moved(centres.get(node));
    }
}
