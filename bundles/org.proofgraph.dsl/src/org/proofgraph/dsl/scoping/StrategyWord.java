package org.proofgraph.dsl.scoping;

import java.util.List;
import java.util.stream.Stream;

/** The built-in words of strategies. */
public enum StrategyWord {
    ONE(NameRole.STRATEGY, "one(rule, …)", "rewrites one redex", NameRole.STRATEGY_RULE),
    ALL(NameRole.STRATEGY, "all(rule, …)", "branches, once for each redex", NameRole.STRATEGY_RULE),
    MATCH(
            NameRole.STRATEGY,
            "match(rule, …)",
            "succeeds if there is a redex, and changes nothing",
            NameRole.STRATEGY_RULE),
    REPEAT(NameRole.STRATEGY, "repeat(strategy)", "goes on until it fails"),
    TRY(NameRole.STRATEGY, "try(strategy)", "succeeds even if it fails"),
    NOT(NameRole.STRATEGY, "not(strategy)", "succeeds if it fails, and changes nothing"),
    PICK(NameRole.STRATEGY, "ppick(strategy : weight, …)", "takes one of them at random"),
    SET_POSITION(
            NameRole.STRATEGY, "setPos(subgraph)", "sets the position, which a redex must overlap", NameRole.SUBGRAPH),
    SET_BAN(NameRole.STRATEGY, "setBan(subgraph)", "sets what a redex must avoid", NameRole.SUBGRAPH),
    IS_EMPTY(NameRole.STRATEGY, "isEmpty(subgraph)", "succeeds if it has no node", NameRole.SUBGRAPH),
    ID(NameRole.STRATEGY, "id", "succeeds, and changes nothing"),
    FAIL(NameRole.STRATEGY, "fail", "fails"),
    ANY_RULE(NameRole.STRATEGY, "anyRule", "applies any one rule, once"),
    EVERY_RULE(NameRole.STRATEGY_RULE, "anyRule", "stands for every rule"),
    WHOLE(NameRole.SUBGRAPH, "crtGraph", "every node"),
    POSITION(NameRole.SUBGRAPH, "crtPos", "the position"),
    BANNED(NameRole.SUBGRAPH, "crtBan", "what is banned"),
    EMPTY(NameRole.SUBGRAPH, "emptySet", "no node"),
    ROOT(NameRole.SUBGRAPH, "root", "the nodes at the conclusion, or at a free port"),
    SCOPED(NameRole.SUBGRAPH, "scoped", "the nodes inside some scope"),
    ALL_NODES(NameRole.SUBGRAPH, "all(subgraph)", "all its nodes"),
    ONE_NODE(NameRole.SUBGRAPH, "one(subgraph)", "one of its nodes"),
    UNION(NameRole.SUBGRAPH, "union(subgraph, subgraph, …)", "the nodes in any of them"),
    INTERSECTION(NameRole.SUBGRAPH, "inter(subgraph, subgraph, …)", "the nodes in all of them"),
    MINUS(NameRole.SUBGRAPH, "minus(subgraph, subgraph, …)", "the nodes in the first and in no other"),
    KIND(NameRole.SUBGRAPH, "kind(subgraph, kind, …)", "its nodes of those kinds", NameRole.KIND),
    STATE(NameRole.SUBGRAPH, "state(subgraph, state, …)", "its nodes with a port in such a state", NameRole.STATE),
    NEIGHBOURS(NameRole.SUBGRAPH, "ngb(subgraph, port, …)", "its neighbours at those ports", NameRole.PORT),
    REACH(NameRole.SUBGRAPH, "reach(subgraph, port, …)", "all that those ports lead to", NameRole.PORT);

    private final NameRole role;
    private final String usage;
    private final String description;
    private final NameRole argumentRole;

    StrategyWord(NameRole role, String usage, String description) {
        this(role, usage, description, role);
    }

    StrategyWord(NameRole role, String usage, String description, NameRole argumentRole) {
        this.role = role;
        this.usage = usage;
        this.description = description;
        this.argumentRole = argumentRole;
    }

    /** Those that can stand in a role. */
    public static List<StrategyWord> in(NameRole role) {
        return Stream.of(values()).filter(word -> word.role == role).toList();
    }

    public String text() {
        return takesArguments() ? usage.substring(0, usage.indexOf('(')) : usage;
    }

    /** The word, with its arguments if it takes any. */
    public String usage() {
        return usage;
    }

    public String description() {
        return description;
    }

    public boolean takesArguments() {
        return usage.contains("(");
    }

    /** A subgraph is always made from a subgraph, which is the first argument. */
    NameRole roleOfArgument(boolean first) {
        return first && role == NameRole.SUBGRAPH ? role : argumentRole;
    }
}
