package org.proofgraph.dsl.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.ast.Call;
import org.proofgraph.dsl.ast.StrategySyntax;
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
record SubgraphElaborator(Calls calls, Optional<NetSignature> signature) {

    private static final String EXPECTED = "a subgraph: crtGraph, crtPos, crtBan, emptySet, root or scoped, or else "
            + "all, one, union, inter, minus, kind, state, ngb or reach of subgraphs";

    Subgraph subgraph(StrategySyntax syntax) {
        if (!calls.expect(syntax instanceof Call, EXPECTED, syntax)) {
            return Subgraph.EMPTY;
        }
        Call call = (Call) syntax;
        return (call.getArguments().isEmpty() ? named(call) : applied(call)).orElse(Subgraph.EMPTY);
    }

    private Optional<Subgraph> named(Call call) {
        return switch (call.getName()) {
            case "crtGraph" -> Optional.of(Subgraph.WHOLE);
            case "crtPos" -> Optional.of(Subgraph.POSITION);
            case "crtBan" -> Optional.of(Subgraph.BANNED);
            case "emptySet" -> Optional.of(Subgraph.EMPTY);
            case "root" -> Optional.of(Subgraph.WHOLE.filtered(SubgraphElaborator::isRoot));
            case "scoped" ->
                Optional.of(
                        signature.isPresent()
                                        && signature.get().kinds().stream().noneMatch(Kind::ownsScope)
                                ? Subgraph.EMPTY
                                : Subgraph.where(graph -> {
                                    Regions regions = new Regions(
                                            graph, Dependencies.of(graph).order());
                                    return node -> regions.around(node).isPresent();
                                }));
            default -> unknown(call);
        };
    }

    private Optional<Subgraph> applied(Call call) {
        List<Kind> kinds = calls.context().scope().kinds(signature);
        List<PortSpec> ports =
                kinds.stream().flatMap(kind -> kind.ports().stream()).toList();
        return switch (call.getName()) {
            case "all" -> operands(call, 1, 1).map(parts -> parts.get(0));
            case "one" -> operands(call, 1, 1).map(parts -> parts.get(0).anyOne());
            case "union" ->
                operands(call, 2, Calls.MANY).flatMap(parts -> parts.stream().reduce(Subgraph::union));
            case "inter" ->
                operands(call, 2, Calls.MANY).flatMap(parts -> parts.stream().reduce(Subgraph::intersection));
            case "minus" ->
                operands(call, 2, Calls.MANY).flatMap(parts -> parts.stream().reduce(Subgraph::minus));
            case "kind" ->
                qualified(
                        call,
                        "kind",
                        kinds.stream().map(Kind::name),
                        (part, named) ->
                                part.filtered(node -> named.test(node.kind().name())));
            case "state" ->
                qualified(
                        call,
                        "state",
                        ports.stream().flatMap(port -> port.states().stream()),
                        (part, named) -> part.filtered(
                                node -> node.ports().stream().map(Port::state).anyMatch(named)));
            case "ngb" ->
                qualified(
                        call,
                        "port",
                        ports.stream().map(PortSpec::name),
                        (part, named) ->
                                part.neighbours(port -> named.test(port.spec().name())));
            case "reach" ->
                qualified(
                        call,
                        "port",
                        ports.stream().map(PortSpec::name),
                        (part, named) ->
                                part.reach(port -> named.test(port.spec().name())));
            default -> unknown(call);
        };
    }

    private Optional<List<Subgraph>> operands(Call call, int least, int most) {
        return calls.arguments(
                        call, least, most, call.getName() + (most == 1 ? "(subgraph)" : "(subgraph, subgraph, …)"))
                .map(arguments -> arguments.stream().map(this::subgraph).toList());
    }

    /** A subgraph followed by names. With no name, any will do. */
    private Optional<Subgraph> qualified(
            Call call,
            String what,
            Stream<String> possible,
            BiFunction<Subgraph, Predicate<String>, Subgraph> operation) {
        List<String> known = possible.distinct().toList();
        String expected = "a " + what + " (" + String.join(", ", known) + ")";
        return calls.arguments(call, 1, Calls.MANY, call.getName() + "(subgraph, " + what + ", …)")
                .map(arguments -> {
                    Set<String> names = arguments.stream()
                            .skip(1)
                            .flatMap(argument -> calls
                                    .name(argument, expected)
                                    .filter(name -> calls.expect(
                                            known.contains(name), expected + ", found '" + name + "'", argument))
                                    .stream())
                            .collect(Collectors.toSet());
                    return operation.apply(subgraph(arguments.get(0)), name -> names.isEmpty() || names.contains(name));
                });
    }

    private Optional<Subgraph> unknown(Call call) {
        calls.context()
                .report(
                        ProblemCode.UNKNOWN_NAME,
                        "expected " + EXPECTED + "; found '" + call.getName() + "'",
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
