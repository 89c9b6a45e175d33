package org.proofgraph.dsl.assist.survey;

import java.util.List;
import java.util.Optional;

/**
 * A built-in word of strategies.
 *
 * @param slot where it can stand
 * @param usage its name, with its arguments if it has any
 * @param arguments what each of those is; the last repeats
 */
public record StrategyWord(Slot slot, String usage, String meaning, List<Slot> arguments) {
    private static final List<StrategyWord> ALL = List.of(
            strategy("one(rule, …)", "rewrites one redex", Slot.STRATEGY_RULE),
            strategy("all(rule, …)", "branches, once for each redex", Slot.STRATEGY_RULE),
            strategy("match(rule, …)", "succeeds if there is a redex, and changes nothing", Slot.STRATEGY_RULE),
            strategy("repeat(strategy)", "goes on until it fails", Slot.STRATEGY),
            strategy("try(strategy)", "succeeds even if it fails", Slot.STRATEGY),
            strategy("not(strategy)", "succeeds if it fails, and changes nothing", Slot.STRATEGY),
            strategy("ppick(strategy : weight, …)", "takes one of them at random", Slot.STRATEGY),
            strategy("setPos(subgraph)", "sets the position, which a redex must overlap", Slot.SUBGRAPH),
            strategy("setBan(subgraph)", "sets what a redex must avoid", Slot.SUBGRAPH),
            strategy("isEmpty(subgraph)", "succeeds if it has no node", Slot.SUBGRAPH),
            strategy("id", "succeeds, and changes nothing"),
            strategy("fail", "fails"),
            strategy("anyRule", "applies any one rule, once"),
            new StrategyWord(Slot.STRATEGY_RULE, "anyRule", "stands for every rule", List.of()),
            subgraph("crtGraph", "every node"),
            subgraph("crtPos", "the position"),
            subgraph("crtBan", "what is banned"),
            subgraph("emptySet", "no node"),
            subgraph("root", "the nodes at the conclusion, or at a free port"),
            subgraph("scoped", "the nodes inside some scope"),
            subgraph("all(subgraph)", "all its nodes", Slot.SUBGRAPH),
            subgraph("one(subgraph)", "one of its nodes", Slot.SUBGRAPH),
            subgraph("union(subgraph, subgraph, …)", "the nodes in any of them", Slot.SUBGRAPH),
            subgraph("inter(subgraph, subgraph, …)", "the nodes in all of them", Slot.SUBGRAPH),
            subgraph("minus(subgraph, subgraph, …)", "the nodes in the first and in no other", Slot.SUBGRAPH),
            subgraph("kind(subgraph, kind, …)", "its nodes of those kinds", Slot.SUBGRAPH, Slot.KIND),
            subgraph("state(subgraph, state, …)", "its nodes with a port in such a state", Slot.SUBGRAPH, Slot.STATE),
            subgraph("ngb(subgraph, port, …)", "its neighbours at those ports", Slot.SUBGRAPH, Slot.PORT),
            subgraph("reach(subgraph, port, …)", "all that those ports lead to", Slot.SUBGRAPH, Slot.PORT));

    public StrategyWord {
        arguments = List.copyOf(arguments);
    }

    public static List<StrategyWord> at(Slot slot) {
        return ALL.stream().filter(word -> word.slot == slot).toList();
    }

    public static Optional<StrategyWord> named(Slot slot, String name) {
        return at(slot).stream().filter(word -> word.name().equals(name)).findFirst();
    }

    public String name() {
        return arguments.isEmpty() ? usage : usage.substring(0, usage.indexOf('('));
    }

    private static StrategyWord strategy(String usage, String meaning, Slot... arguments) {
        return new StrategyWord(Slot.STRATEGY, usage, meaning, List.of(arguments));
    }

    private static StrategyWord subgraph(String usage, String meaning, Slot... arguments) {
        return new StrategyWord(Slot.SUBGRAPH, usage, meaning, List.of(arguments));
    }
}
