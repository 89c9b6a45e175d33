package org.proofgraph.logic.derivation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.kernel.Statement;
import org.proofgraph.logic.graph.GraphBuilder;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.logic.proof.Lemma;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.walk.Agenda;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** The translation G(π) of section 3 of the paper. */
public final class DerivationToGraph {
    private final GraphBuilder builder;
    private final Agenda agenda = new Agenda();
    private final Set<Lemma> lemmas = new HashSet<>();
    /** The ports that need the hypotheses of the subderivations translated so far, in order. */
    private final List<Port> needs = new ArrayList<>();

    private final BiConsumer<Node, Derivation> origins;

    private DerivationToGraph(Graph graph, BiConsumer<Node, Derivation> origins) {
        this.origins = origins;
        this.builder = new GraphBuilder(graph);
    }

    /** @throws TooLargeException if shared premises unfold to too large a graph */
    public static ProofStructure translate(Derivation derivation) {
        return translate(derivation, (node, origin) -> {});
    }

    /** @param origins is told the step that each node stands for, but for an s and the ⊃I of a branch */
    public static ProofStructure translate(Derivation derivation, BiConsumer<Node, Derivation> origins) {
        Statement statement = Statement.of(derivation.sequent());
        Graph graph = statement.emptyGraph();
        DerivationToGraph translation = new DerivationToGraph(graph, origins);
        translation.agenda.run(() -> translation.supply(ProofGraphs.conclusion(graph), derivation));
        Iterator<Port> hypotheses = ProofGraphs.hypotheses(graph).iterator();
        translation.needs.forEach(need -> hypotheses.next().connect(need));
        return new ProofStructure(statement, graph, translation.lemmas);
    }

    private void supply(Port use, Derivation step) {
        Inference inference = step.inference();
        int start = needs.size();
        if (inference instanceof Inference.Axiom) {
            needs.add(use);
        } else if (inference instanceof Inference.Exchange exchange) {
            int first = start + exchange.index();
            afterPremise(use, step, () -> Collections.swap(needs, first, first + 1));
        } else if (inference instanceof Inference.Weakening) {
            afterPremise(use, step, () -> need(builder.weaken(), step));
        } else if (inference instanceof Inference.Cite cite) {
            if (cite.cited() instanceof Lemma lemma) {
                lemmas.add(lemma);
            }
            needs.addAll(conclude(cite.cited().kind(), use, step)
                    .ports()
                    .subList(0, cite.cited().arity()));
        } else if (inference instanceof Inference.Logical logical) {
            supplyPremises(conclude(logical.kind(), use, step), Premise.of(logical.kind()), step.premises());
        } else {
            afterPremise(use, step, () -> {
                Port second = takeLast();
                need(builder.contract(takeLast(), second), step);
            });
        }
    }

    /** The ⊃I binds the last hypothesis of the premise, and the others enter its scope by doors. */
    private void discharge(Node introduction, Derivation premise) {
        int start = needs.size();
        agenda.next(() -> supply(introduction.port(Ports.BODY), premise), () -> {
            introduction.port(Ports.BOUND).connect(takeLast());
            needs.subList(start, needs.size()).replaceAll(need -> builder.door(introduction, need));
        });
    }

    private Node conclude(Kind kind, Port use, Derivation step) {
        Node node = builder.conclude(kind, use);
        origins.accept(node, step);
        return node;
    }

    private void need(Port input, Derivation step) {
        origins.accept(input.node(), step);
        needs.add(input);
    }

    private void afterPremise(Port use, Derivation step, Runnable then) {
        agenda.next(() -> supply(use, step.premise(0)), then);
    }

    private void supplyPremise(Node node, Premise wanted, Derivation premise) {
        Port port = node.port(wanted.port());
        if (wanted.assumed().isEmpty()) {
            supply(port, premise);
        } else {
            discharge(wanted.isBranch() ? builder.conclude(Kinds.IMP_I, port) : node, premise);
        }
    }

    private void supplyPremises(Node node, List<Premise> wanted, List<Derivation> premises) {
        agenda.next(IntStream.range(0, premises.size())
                .<Runnable>mapToObj(i -> () -> supplyPremise(node, wanted.get(i), premises.get(i)))
                .toArray(Runnable[]::new));
    }

    private Port takeLast() {
        return needs.remove(needs.size() - 1);
    }
}
