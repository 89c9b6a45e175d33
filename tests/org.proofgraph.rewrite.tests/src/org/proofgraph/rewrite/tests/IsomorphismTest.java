package org.proofgraph.rewrite.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.rewrite.tests.Samples.ATOM;
import static org.proofgraph.rewrite.tests.Samples.BOND;
import static org.proofgraph.rewrite.tests.Samples.P;
import static org.proofgraph.rewrite.tests.Samples.Q;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.PortSpec;

/** Isomorphism of port graphs. */
public class IsomorphismTest {

    @Test
    public void agreesWithBruteForce() {
        Random random = new Random(1);
        int isomorphic = 0;
        for (int i = 0; i < 20_000; i++) {
            int nodes = random.nextInt(1, 5);
            int edges = random.nextInt(4);
            Graph one = Samples.random(random, nodes, edges);
            Graph other = Samples.random(random, nodes, edges);
            boolean expected = !Samples.embeddings(one, other).isEmpty();
            assertEquals("Round " + i, expected, Isomorphism.exists(one, other));
            isomorphic += expected ? 1 : 0;
        }
        assertTrue(isomorphic > 1_000 && isomorphic < 19_000);
    }

    @Test
    public void tellsApartGraphsThatLookAlikeLocally() {
        assertFalse(Isomorphism.exists(rings(12, 12), rings(11, 13)));
        assertTrue(Isomorphism.exists(rings(13, 11), rings(11, 13)));
    }

    @Test
    public void needsNoStackForALargeGraph() {
        assertTrue(Isomorphism.exists(rings(50_000), rings(50_000)));
    }

    @Test
    public void ignoresTheOrderOfRowsButNotOfTheBoundary() {
        assertTrue(Isomorphism.exists(rack(ATOM, BOND), rack(BOND, ATOM)));
        assertFalse(Isomorphism.exists(rack(ATOM, BOND), rack(BOND, BOND)));
        assertFalse(Isomorphism.exists(between(P, Q), between(Q, P)));
    }

    @Test
    public void respectsPortStates() {
        Graph marked = rings(3);
        marked.nodes().get(0).port(P).setState("active");
        assertFalse(Isomorphism.exists(marked, rings(3)));
        assertTrue(Isomorphism.exists(marked, marked.copy()));
    }

    private static Graph rings(int... lengths) {
        Graph graph = new Graph();
        for (int length : lengths) {
            List<Node> ring =
                    Stream.generate(() -> graph.add(BOND)).limit(length).toList();
            for (int i = 0; i < length; i++) {
                ring.get(i).port(P).connect(ring.get((i + 1) % length).port(Q));
            }
        }
        return graph;
    }

    private static Graph rack(Kind... contents) {
        Graph graph = new Graph();
        Node rack = graph.add(Samples.RACK);
        Stream.of(contents)
                .forEach(kind -> graph.addRow(rack)
                        .port(Samples.SLOT)
                        .connect(graph.add(kind).port(P)));
        return graph;
    }

    private static Graph between(PortSpec first, PortSpec second) {
        Graph graph = new Graph();
        Node bond = graph.add(BOND);
        Stream.of(first, second).forEach(spec -> graph.add(Samples.END).port(P).connect(bond.port(spec)));
        return graph;
    }
}
