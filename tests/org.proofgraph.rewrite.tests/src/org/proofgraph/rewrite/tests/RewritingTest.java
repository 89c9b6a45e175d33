package org.proofgraph.rewrite.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.rewrite.tests.Samples.ATOM;
import static org.proofgraph.rewrite.tests.Samples.BOND;
import static org.proofgraph.rewrite.tests.Samples.END;
import static org.proofgraph.rewrite.tests.Samples.P;
import static org.proofgraph.rewrite.tests.Samples.Q;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Isomorphism;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.model.Bridge;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.model.Rule;
import org.proofgraph.model.Wire;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.RandomOrder;
import org.proofgraph.rewrite.strategy.Run;

/** Matching, and rewiring through the arrow node, for rules that are not of the calculus. */
public class RewritingTest {
    private static final PortGraphFactory FACTORY = PortGraphFactory.eINSTANCE;

    private final SignatureModel signature = new SignatureModel("samples", Samples.KINDS);

    @Test
    public void findsTheSameMatchesAsBruteForce() {
        Random random = new Random(2);
        int found = 0;
        for (int i = 0; i < 10_000; i++) {
            Graph pattern = Samples.random(random, random.nextInt(1, 4), random.nextInt(4));
            Graph graph = Samples.random(random, random.nextInt(1, 6), random.nextInt(12));
            List<String> expected = Samples.embeddings(pattern, graph).stream()
                    .map(List::toString)
                    .sorted()
                    .toList();
            assertEquals(
                    "Round " + i,
                    expected,
                    compile(rule(pattern, pattern)).matches(graph).stream()
                            .map(match -> match.nodes().toString())
                            .sorted()
                            .toList());
            found += pattern.edges().isEmpty() ? 0 : expected.size();
        }
        assertTrue(found > 500);
    }

    @Test
    public void aBridgeToTwoPortsDoublesEachEdge() {
        Rule rule = rule(single(BOND, "old"), single(BOND, "new"));
        Bridge bridge = FACTORY.createBridge();
        bridge.setSource(leftPort(rule, 0));
        bridge.getTargets().addAll(rule.getRight().getNodes().get(0).getPorts());
        rule.getArrow().getBridges().add(bridge);
        assertTrue(
                Isomorphism.exists(bond(List.of(P, Q), List.of(P, Q)), rewritten(rule, bond(List.of(P), List.of(P)))));
    }

    @Test
    public void anEdgeIsLostOnlyThroughTheBlackHole() {
        Rule rule = rule(single(BOND, "old"), new Graph());
        assertEquals(List.of(), compile(rule).matches(bond(List.of(Q))));
        rule.getArrow().getBlackHole().add(leftPort(rule, 1));
        Graph result = rewritten(rule, bond(List.of(Q)));
        assertEquals(0, result.nodeCount());
        assertEquals(List.of(), result.edges());
    }

    @Test
    public void aWireJoinsEachEdgeOnOneSideToEachOnTheOther() {
        Rule rule = rule(single(BOND, "old"), new Graph());
        Wire wire = FACTORY.createWire();
        wire.setSource(leftPort(rule, 0));
        wire.setTarget(leftPort(rule, 1));
        rule.getArrow().getWires().add(wire);
        assertEquals(
                List.of(1, 1, 2),
                rewritten(rule, bond(List.of(P), List.of(P), List.of(Q))).boundary().stream()
                        .map(end -> end.port(P).peers().size())
                        .toList());
    }

    @Test
    public void aRuleCanRequireAndSetAPortState() {
        Rule rule = rule(single(ATOM, "kept"), single(ATOM, "kept"));
        leftPort(rule, 0).setState("off");
        rule.getRight().getNodes().get(0).getPorts().get(0).setState("on");
        Graph graph = new Graph();
        Stream.of("off", "broken", "off")
                .forEach(state -> graph.add(ATOM).port(P).setState(state));
        Run run = Run.of(graph, new RandomOrder(graph, compile(rule), 0), new Limits(10, 10), match -> {});
        assertEquals(Map.of("sample", 2L), run.counts());
        assertEquals(
                List.of("on", "broken", "on"),
                graph.nodes().stream().map(node -> node.port(P).state()).toList());
    }

    @Test
    public void aRunStopsWhenTheGraphOutgrowsItsLimit() {
        Graph right = single(ATOM, "kept");
        right.add(BOND, "extra");
        Graph graph = single(ATOM, "seed");
        RuleSet rules = compile(rule(single(ATOM, "kept"), right));
        Run run = Run.of(graph, new RandomOrder(graph, rules, 0), new Limits(1_000, 10), match -> {});
        assertEquals(Run.Ending.SIZE_LIMIT, run.ending());
        assertEquals(11, graph.size());
    }

    @Test
    public void refusesARuleThatHidesAPortOfADeletedNode() {
        Rule rule = rule(single(BOND, "old"), new Graph());
        rule.getLeft().getNodes().get(0).getPorts().remove(1);
        assertEquals(
                "Rule sample: old is deleted, so all its ports must be shown",
                assertThrows(IllegalArgumentException.class, () -> compile(rule))
                        .getMessage());
    }

    private Rule rule(Graph left, Graph right) {
        Rule rule = FACTORY.createRule();
        rule.setName("sample");
        rule.setLeft(signature.graph("left", left));
        rule.setRight(signature.graph("right", right));
        rule.setArrow(FACTORY.createArrowNode());
        return rule;
    }

    private static org.proofgraph.model.Port leftPort(Rule rule, int index) {
        return rule.getLeft().getNodes().get(0).getPorts().get(index);
    }

    private static RuleSet compile(Rule rule) {
        return RuleSet.compile(List.of(rule), Samples.KINDS);
    }

    private static Graph rewritten(Rule rule, Graph graph) {
        compile(rule).matches(graph).get(0).apply();
        return graph;
    }

    private static Graph single(Kind kind, String name) {
        Graph graph = new Graph();
        graph.add(kind, name);
        return graph;
    }

    /** A bond, and for each list a free port that is wired to those ports of it. */
    @SafeVarargs
    private static Graph bond(List<PortSpec>... ends) {
        Graph graph = new Graph();
        Node bond = graph.add(BOND);
        for (List<PortSpec> specs : ends) {
            Port end = graph.add(END).port(P);
            specs.forEach(spec -> end.connect(bond.port(spec)));
        }
        return graph;
    }
}
