package org.proofgraph.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.proofgraph.graph.Edge;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Orientation;

/** Seeded damage to graphs. */
public final class Mutations {

    private Mutations() {}

    /** A copy in which two wires have exchanged the ports they lead to. */
    public static Graph withSwappedWires(Graph original, long seed) {
        Graph graph = original.copy();
        List<Edge> wires = new ArrayList<>(
                graph.edges().stream().map(new Orientation(graph)::directed).toList());
        Collections.shuffle(wires, new Random(seed));
        if (wires.size() > 1) {
            wires.subList(0, 2).forEach(wire -> wire.source().disconnect(wire.target()));
            wires.get(0).source().connect(wires.get(1).target());
            wires.get(1).source().connect(wires.get(0).target());
        }
        return graph;
    }
}
