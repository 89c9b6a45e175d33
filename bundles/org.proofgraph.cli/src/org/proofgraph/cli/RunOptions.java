package org.proofgraph.cli;

import org.proofgraph.rewrite.strategy.RandomOrder;
import org.proofgraph.rules.Calculus;
import org.proofgraph.rules.Normaliser;
import picocli.CommandLine.Option;

/** The options that say how to reduce. */
final class RunOptions {
    @Option(names = "--rules", paramLabel = "complete|paper",
            description = "With the rules enter and leave, or the paper's alone. Default: complete.")
    private Calculus.Rules rules = Calculus.Rules.COMPLETE;

    @Option(names = "--steps", paramLabel = "global|small",
            description = "Copies and erases a scope at once, or node by node. Default: global.")
    private Calculus.Steps steps = Calculus.Steps.GLOBAL;

    @Option(names = "--strategy", paramLabel = "normal|random",
            description = "The order of steps. Default: normal, which finds the normal form if there is one.")
    private String strategy = "normal";

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the random strategy. Default: 0.")
    private long seed;

    @Option(names = "--max-steps", paramLabel = "N", description = "Gives up after N steps. Default: ${DEFAULT-VALUE}.")
    private long maxSteps = Normaliser.DEFAULT_MAX_STEPS;

    Normaliser normaliser() throws UsageException {
        if (maxSteps < 0) {
            throw new UsageException("expected a step limit of 0 or more, found " + maxSteps);
        }
        return new Normaliser(new Calculus(rules, steps), switch (strategy) {
            case "normal" -> Calculus::normalOrder;
            case "random" -> (graph, ruleSet) -> new RandomOrder(graph, ruleSet, seed);
            default -> throw new UsageException("expected the strategy normal or random, found '" + strategy + "'");
        }, maxSteps);
    }
}
