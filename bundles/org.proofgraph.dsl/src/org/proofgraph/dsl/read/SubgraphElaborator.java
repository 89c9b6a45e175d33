package org.proofgraph.dsl.read;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.ast.Call;
import org.proofgraph.dsl.ast.StrategySyntax;
import org.proofgraph.dsl.scoping.StrategyWord;
import org.proofgraph.dsl.scoping.Stubs;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.graph.Dependencies;
import org.proofgraph.logic.graph.Regions;
import org.proofgraph.rewrite.tactic.Subgraph;
import org.proofgraph.rules.Kinds;

/** Elaborates the sets of nodes that a strategy takes as its position, or bans. One with a problem stands as empty. */
record SubgraphElaborator(CallReader calls, Optional<NetSignature> signature) {

    private static final String EXPECTED = "a subgraph: crtGraph, crtPos, crtBan, emptySet, root or scoped, or else "
            + "all, one, union, inter, minus, kind, state, ngb or reach of subgraphs";

    Subgraph subgraph(StrategySyntax syntax) {
        if (!calls.expect(syntax instanceof Call, EXPECTED, syntax)) {
            return Subgraph.EMPTY;
        }
        Call call = (Call) syntax;
        return CallReader.word(call)
                .map(word -> word.takesArguments() ? applied(word, call) : Optional.of(constant(word)))
                .orElseGet(() -> unknown(call))
                .orElse(Subgraph.EMPTY);
    }

    private Subgraph constant(StrategyWord word) {
        return switch (word) {
            case WHOLE -> Subgraph.WHOLE;
            case POSITION -> Subgraph.POSITION;
            case BANNED -> Subgraph.BANNED;
            case EMPTY -> Subgraph.EMPTY;
            case ROOT -> Subgraph.WHOLE.filtered(SubgraphElaborator::isRoot);
            case SCOPED ->
                signature.isPresent() && signature.get().kinds().stream().noneMatch(Kind::ownsScope)
                        ? Subgraph.EMPTY
                        : Subgraph.where(graph -> {
                            Regions regions =
                                    new Regions(graph, Dependencies.of(graph).order());
                            return node -> regions.around(node).isPresent();
                        });
            default -> throw new IllegalArgumentException(word + " is no subgraph");
        };
    }

    private Optional<Subgraph> applied(StrategyWord word, Call call) {
        List<Kind> kinds = calls.context().scope().kinds(signature);
        List<PortSpec> ports =
                kinds.stream().flatMap(kind -> kind.ports().stream()).toList();
        return switch (word) {
            case ALL_NODES -> operands(call, 1, 1).map(parts -> parts.get(0));
            case ONE_NODE -> operands(call, 1, 1).map(parts -> parts.get(0).anyOne());
            case UNION ->
                operands(call, 2, CallReader.MANY)
                        .flatMap(parts -> parts.stream().reduce(Subgraph::union));
            case INTERSECTION ->
                operands(call, 2, CallReader.MANY)
                        .flatMap(parts -> parts.stream().reduce(Subgraph::intersection));
            case MINUS ->
                operands(call, 2, CallReader.MANY)
                        .flatMap(parts -> parts.stream().reduce(Subgraph::minus));
            case KIND ->
                qualified(
                        call,
                        "kind",
                        kinds.stream().map(Kind::name),
                        (part, named) ->
                                part.filtered(node -> named.test(node.kind().name())));
            case STATE ->
                qualified(
                        call,
                        "state",
                        ports.stream().flatMap(port -> port.states().stream()),
                        (part, named) -> part.filtered(
                                node -> node.ports().stream().map(Port::state).anyMatch(named)));
            case NEIGHBOURS ->
                qualified(
                        call,
                        "port",
                        ports.stream().map(PortSpec::name),
                        (part, named) ->
                                part.neighbours(port -> named.test(port.spec().name())));
            case REACH ->
                qualified(
                        call,
                        "port",
                        ports.stream().map(PortSpec::name),
                        (part, named) ->
                                part.reach(port -> named.test(port.spec().name())));
            default -> throw new IllegalArgumentException(word + " is no subgraph");
        };
    }

    private Optional<List<Subgraph>> operands(Call call, int least, int most) {
        return calls.arguments(call, least, most, most == 1 ? "subgraph" : "subgraph, subgraph, …")
                .map(arguments -> arguments.stream().map(this::subgraph).toList());
    }

    /** A subgraph followed by names. With no name, any will do. */
    private Optional<Subgraph> qualified(
            Call call,
            String what,
            Stream<String> possible,
            BiFunction<Subgraph, Predicate<String>, Subgraph> operation) {
        String expected = possible.distinct().collect(Collectors.joining(", ", "a " + what + " (", ")"));
        return calls.arguments(call, 1, CallReader.MANY, "subgraph, " + what + ", …")
                .map(arguments -> {
                    Set<String> names = new HashSet<>();
                    for (StrategySyntax argument : arguments.subList(1, arguments.size())) {
                        calls.name(argument, expected)
                                .filter(target -> calls.expect(
                                        !Stubs.isUnresolved(target),
                                        expected + ", found '" + target.getName() + "'",
                                        argument))
                                .ifPresent(target -> names.add(target.getName()));
                    }
                    return operation.apply(subgraph(arguments.get(0)), name -> names.isEmpty() || names.contains(name));
                });
    }

    private Optional<Subgraph> unknown(Call call) {
        calls.context()
                .report(
                        ProblemCode.UNKNOWN_NAME,
                        "expected " + EXPECTED + "; found '" + call.getTarget().getName() + "'",
                        calls.nameSpan(call));
        return Optional.empty();
    }

    /** What gives the conclusion of a proof graph, or is wired to a free port of a net. */
    private static boolean isRoot(Node node) {
        return node.ports().stream()
                .flatMap(port -> port.peers().stream())
                .map(far -> far.node().kind())
                .anyMatch(kind -> kind == Kinds.CONCLUSION || kind == Kinds.FREE);
    }
}
