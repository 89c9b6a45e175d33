package org.proofgraph.logic.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.proofgraph.graph.Kind;
import org.proofgraph.kernel.Statement;
import org.proofgraph.rewrite.packed.IntStack;
import org.proofgraph.rewrite.packed.PackedGraph;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** Reads back a packed graph in which only variables are shared or pass a door, as in any normal form. */
public final class PackedToTerm {
    /** On the agenda, above the conclusion of a node whose premises have been read. */
    private static final int BUILD = 0;

    private static final int BOUND = Kinds.IMP_I.ports().indexOf(Ports.BOUND);

    private final PackedGraph graph;
    /** For each input that a variable reaches: its place among the variables, plus 1. */
    private final int[] labels;
    /** Null for one that is out of scope. */
    private final List<Term.Use> variables = new ArrayList<>();

    private final IntStack open = new IntStack();
    private final IntStack agenda = new IntStack();
    private final IntStack sources = new IntStack();
    private final Deque<Term> values = new ArrayDeque<>();

    private final Supplier<Term> nextValue = values::pop;

    private PackedToTerm(PackedGraph graph) {
        this.graph = graph;
        this.labels = new int[graph.extent()];
    }

    /** Empty if the graph is not of that form, has an axiom, or uses a variable outside its scope. */
    public static Optional<OpenTerm> read(PackedGraph graph, Statement statement) {
        PackedToTerm reader = new PackedToTerm(graph);
        List<Variable> hypotheses = new ArrayList<>();
        for (Statement.Hypothesis hypothesis : statement.hypotheses()) {
            hypotheses.add(reader.bind(graph.boundary(hypotheses.size()), hypothesis.name()));
        }
        return reader.read(graph.boundary(hypotheses.size())).map(body -> new OpenTerm(statement, hypotheses, body));
    }

    private Optional<Term> read(int conclusion) {
        agenda.push(conclusion);
        while (!agenda.isEmpty()) {
            int input = agenda.pop();
            if (input == BUILD) {
                values.push(build(graph.kind(agenda.pop())));
            } else if (!visit(input)) {
                return Optional.empty();
            }
        }
        return Optional.of(values.pop());
    }

    private boolean visit(int input) {
        int label = labels[graph.number(input)];
        if (label != 0) {
            Term use = variables.get(label - 1);
            return use != null && values.offerFirst(use);
        }
        int output = graph.peer(input);
        Kind kind = graph.kind(output);
        if (graph.spec(output) != Ports.RESULT || kind != Kinds.IMP_I && !TermForms.hasForm(kind)) {
            return false;
        } else if (kind == Kinds.IMP_I) {
            bind(graph.sibling(output, BOUND), "");
        }
        agenda.push(output);
        agenda.push(BUILD);
        // The premises come before the conclusion. The last is read first, and so is the last off the stack.
        for (int index = 0; graph.sibling(output, index) != output; index++) {
            agenda.push(graph.sibling(output, index));
        }
        return true;
    }

    private Term build(Kind kind) {
        return kind == Kinds.IMP_I
                ? new Term.Lambda(variables.set(open.pop(), null).variable(), Optional.empty(), values.pop())
                : TermForms.build(kind, nextValue);
    }

    /** Labels each input that a port reaches through C nodes and doors. */
    private Variable bind(int source, String name) {
        Variable variable = new Variable(name);
        open.push(variables.size());
        variables.add(new Term.Use(variable));
        sources.push(source);
        while (!sources.isEmpty()) {
            int input = graph.peer(sources.pop());
            if (graph.kind(input) == Kinds.CONTRACTION) {
                sources.push(graph.sibling(input, 1));
                sources.push(graph.sibling(input, 2));
            } else if (graph.spec(input) == Ports.OUTER) {
                sources.push(graph.sibling(input, 1));
            } else {
                labels[graph.number(input)] = variables.size();
            }
        }
        return variable;
    }
}
