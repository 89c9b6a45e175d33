package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.proofgraph.diagram.edit.Edit;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.edit.WiringAdvisor;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.sync.NewProof;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.ProofGraphs;

/** Draws a proof as a person would: from the goal up with the menu of nodes, then the hypotheses, then Finish. */
final class ProofDrawer {

    private final Session session;
    private final SimulatedUser user;
    private final Map<Node, Long> shapes = new HashMap<>();
    private int columns;

    private ProofDrawer(Session session) {
        this.session = session;
        this.user = new SimulatedUser(session);
    }

    /** @param above the text before the new declaration, which has the connectives and axioms of the proof */
    static Session trace(Proof proof, String above) {
        try {
            ProofDrawer drawer = new ProofDrawer(new Session(above
                    + NewProof.declarations(
                            "t",
                            proof.sequent().orElseThrow().toString(),
                            SourceFormat.PROOF.analyse(above).scope().connectives())));
            Graph graph = proof.graph();
            for (int i = 0; i < ProofGraphs.hypotheses(graph).size(); i++) {
                drawer.shapes.put(graph.boundary().get(i), drawer.session.node("h" + (i + 1)));
            }
            drawer.supply(ProofGraphs.conclusion(graph), drawer.session.port("conclude", 0));
            drawer.session.edit(new Edit.Finish());
            return drawer.session;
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
                    new WiringAdvisor(session.model().workingCopy(Map.of()))
                            .partners(drawn)
                            .contains(source));
            user.drag(user.at(drawn), user.at(source));
            return;
        }
        Set<Long> before = session.scene().centres().keySet();
        user.drag(
                user.at(drawn),
                new Point(-1000 - 120 * columns++, user.at(drawn).y() - 80));
        user.choose(node.kind().symbol() + "    ");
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
