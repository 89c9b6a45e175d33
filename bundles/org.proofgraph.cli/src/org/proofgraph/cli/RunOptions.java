package org.proofgraph.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.reduction.FastPath;
import org.proofgraph.reduction.Normaliser;
import org.proofgraph.reduction.Reduction;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.strategy.RandomOrder;
import picocli.CommandLine.Option;

/** The options that say how to reduce. */
final class RunOptions {

    private static final List<String> BUILT_IN = List.of("normal", "random");

    @Option(
            names = "--rules",
            paramLabel = "complete|paper",
            description = "With the rules enter and leave, or the paper's alone. Default: complete.")
    private Calculus.Rules rules = Calculus.Rules.COMPLETE;

    @Option(
            names = "--steps",
            paramLabel = "global|small",
            description = "Copies and erases a scope at once, or node by node. Default: global.")
    private Calculus.Steps steps = Calculus.Steps.GLOBAL;

    @Option(
            names = "--strategy",
            paramLabel = "normal|random|NAME",
            description =
                    "The order of steps, or a strategy that the file declares. Default: normal, which finds the normal"
                            + " form of a proof if there is one.")
    private String strategy = "normal";

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random choices of a strategy. Default: 0.")
    private long seed;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            description = "Gives up after N steps. Default: 100000000 on the fast path, and otherwise 1000000.")
    private Long maxSteps;

    /**
     * Reduces the graphs that it is meant for.
     *
     * @param run takes one step at a time, and shows each to an observer
     * @param fast is told how to report progress, and gives nothing if there is no fast path for the graph
     * @param qualifier follows the word "normal", since a user's strategy may well leave redexes
     */
    record Reducer(
            Predicate<ProofStructure> suits,
            BiFunction<ProofStructure, Consumer<Match>, Reduction> run,
            BiFunction<ProofStructure, LongPredicate, Optional<Reduction>> fast,
            String qualifier) {}

    Reducer reducer(SourceFile file) throws UsageException {
        if (maxSteps != null && maxSteps < 0) {
            throw new UsageException("expected a step limit of 0 or more, found " + maxSteps);
        }
        Scope scope = file.analysis().scope();
        Normaliser normaliser = new Normaliser(
                new Calculus(rules, steps),
                "random".equals(strategy)
                        ? (graph, ruleSet) -> new RandomOrder(graph, ruleSet, seed)
                        : Calculus::normalOrder,
                Objects.requireNonNullElse(maxSteps, Normaliser.DEFAULT_MAX_STEPS),
                scope.rulebook());
        if (BUILT_IN.contains(strategy)) {
            FastPath fast = new FastPath(normaliser.calculus(), normaliser.rulebook());
            return new Reducer(
                    any -> true,
                    normaliser::reduce,
                    (drawing, proceed) -> "normal".equals(strategy)
                            ? fast.reduce(
                                    drawing, Objects.requireNonNullElse(maxSteps, FastPath.DEFAULT_MAX_STEPS), proceed)
                            : Optional.empty(),
                    "");
        }
        Map<String, Definition.OfStrategy> declared = scope.valid(Definition.OfStrategy.class);
        Definition.OfStrategy own = declared.get(strategy);
        if (own == null) {
            throw new UsageException(file.analysis()
                    .named(strategy)
                    .flatMap(each -> each.problems().stream().findFirst())
                    .map(problem -> "the strategy is not valid:" + System.lineSeparator() + file.describe(problem))
                    .orElse(Stream.concat(BUILT_IN.stream(), declared.keySet().stream())
                            .collect(Collectors.joining(
                                    " or ", "expected the strategy ", ", found '" + strategy + "'"))));
        }
        return new Reducer(
                drawing -> drawing.signature().equals(own.signature()),
                (drawing, observer) -> normaliser.follow(own.tactic(), seed, drawing, observer),
                (drawing, proceed) -> Optional.empty(),
                " for " + strategy);
    }
}
