package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.Fit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.sync.NewProof;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;

/** Draws a proof as a person would: from the goal up with the menu of nodes, then the hypotheses, then Finish. */
final class Tracer {

    private final Session session;
    private final Hand hand;
    private final Map<Node, Long> shapes = new HashMap<>();
    private int columns;

    private Tracer(Session session) {
        this.session = session;
        this.hand = new Hand(session);
    }

    /** The proof must share no logical node. */
    static Session trace(Proof proof) {
        try {
            Tracer tracer = new Tracer(new Session(
                    NewProof.declarations("t", proof.sequent().orElseThrow().toString())));
            Graph graph = proof.graph();
            for (int i = 0; i < ProofGraphs.hypotheses(graph).size(); i++) {
                tracer.shapes.put(graph.boundary().get(i), tracer.session.node("h" + (i + 1)));
            }
            tracer.supply(ProofGraphs.conclusion(graph), tracer.session.port("conclude", 0));
            tracer.session.edit(new Edit.Finish());
            return tracer.session;
        } catch (RefusedException e) {
            throw new AssertionError(e);
        }
    }

    private void supply(Port input, PortId drawn) throws RefusedException {
        Port origin = ProofGraphs.origin(input).orElseThrow();
        Node node = origin.node();
        if (shapes.containsKey(node)) {
            PortId source = new PortId(shapes.get(node), PortId.of(origin).index());
            assertTrue(
                    "The right port is lit",
                    new Fit(session.board().sketch(Map.of())).partners(drawn).contains(source));
            hand.drag(hand.at(drawn), hand.at(source));
            return;
        }
        Set<Long> before = session.scene().centres().keySet();
        hand.drag(
                hand.at(drawn),
                new Point(-1000 - 120 * columns++, hand.at(drawn).y() - 80));
        hand.choose(node.kind().symbol() + " ");
        long shape = session.scene().centres().keySet().stream()
                .filter(id -> !before.contains(id))
                .findFirst()
                .orElseThrow();
        shapes.put(node, shape);
        for (Port premise :
                node.ports().stream().filter(port -> port.spec().takes()).toList()) {
            supply(premise, new PortId(shape, PortId.of(premise).index()));
        }
    }
}
