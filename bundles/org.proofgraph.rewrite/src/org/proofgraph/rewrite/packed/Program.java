package org.proofgraph.rewrite.packed;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.rewrite.rule.CompiledRule;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rewrite.strategy.Limits;
import org.proofgraph.rewrite.strategy.NormalOrder;

/**
 * Rule models compiled for graphs that have one wire at each port, no port state and no transient node. A rule becomes
 * bytecode when it is first tried. Any number of threads may run one program.
 */
public final class Program {
    /** Beyond this a handle has too few bits left for its address. */
    private static final int MAX_ROLES = 1 << 10;
    /** Beyond this the code of a rule would not fit a method. */
    private static final int MAX_PORTS = 400;

    final CellRoles roles;
    /** Empty if every rule is eager. */
    final Optional<StrictPorts> needs;
    /** By role: whether the first wire of some plan starts there. */
    final boolean[] startsRedex;
    /** By pair of roles: what to try at a wire between them, or null. */
    final Step[] eager;

    final Step[] any;

    private final List<String> names;
    private final BitSet eagerRoles = new BitSet();

    /** A plan to try at a wire, and what to try if it does not match. */
    final class Step {
        final int rule;
        final boolean reversed;
        final boolean shrinks;
        Step otherwise;

        private final RewritePlan plan;
        private CompiledPlan procedure;

        private Step(RewritePlan plan, boolean reversed) {
            this.plan = plan;
            this.reversed = reversed;
            this.shrinks = plan.shrinks();
            this.rule = names.indexOf(plan.rule());
        }

        /** Two threads may both compile it, which does no harm: a procedure has no state. */
        CompiledPlan procedure() {
            if (procedure == null) {
                procedure = PlanCompiler.compile(plan, Program.this);
            }
            return procedure;
        }
    }

    private Program(RuleSet rules, CellRoles roles, boolean allEager) {
        this.needs = allEager ? Optional.empty() : Optional.of(new StrictPorts(roles, rules));
        this.startsRedex = new boolean[roles.count()];
        this.roles = roles;
        this.names = rules.names();
        this.eager = new Step[1 << 2 * roles.shift];
        this.any = new Step[eager.length];
    }

    /**
     * Empty if some rule needs the general engine.
     *
     * @param kinds all that a graph may have, those of its boundary too
     * @param isEager whether a rule is applied as soon as it matches, and not on demand
     */
    public static Optional<Program> compile(RuleSet rules, List<Kind> kinds, Predicate<CompiledRule> isEager) {
        CellRoles roles = new CellRoles(kinds);
        if (roles.count() > MAX_ROLES
                || kinds.stream()
                        .flatMap(kind -> kind.ports().stream())
                        .anyMatch(port -> !port.states().isEmpty())) {
            return Optional.empty();
        }
        Program program = new Program(rules, roles, rules.forms().stream().allMatch(isEager));
        try {
            for (CompiledRule form : rules.forms()) {
                UnpackableException.require(form.right().ports().size() <= MAX_PORTS, "too large");
                for (RuleCase each : RuleCase.all(form, roles)) {
                    program.add(RewritePlanner.write(each), isEager.test(form));
                }
            }
            return Optional.of(program);
        } catch (UnpackableException e) {
            return Optional.empty();
        }
    }

    /**
     * Takes the steps that {@link NormalOrder} would. If every rule is eager their order is free, and the newest redex
     * goes first, but those that shrink the graph are not left to pile up.
     *
     * @param start is left as it is; each of its regions must be closed
     * @param proceed is told the number of steps now and then, and returns false to end the run
     */
    public Machine.Result run(Graph start, Limits limits, LongPredicate proceed) {
        return new Machine(this, limits, proceed).run(start);
    }

    List<String> names() {
        return names;
    }

    boolean isEager(int role) {
        return eagerRoles.get(role);
    }

    private void add(RewritePlan plan, boolean isEager) {
        int from = plan.path().get(0).from().role();
        int to = plan.path().get(0).to().role();
        startsRedex[from] = true;
        for (Step[] table : isEager ? List.of(eager, any) : List.<Step[]>of(any)) {
            append(table, roles.pair(from, to), new Step(plan, false));
            append(table, roles.pair(to, from), new Step(plan, true));
        }
        if (isEager) {
            eagerRoles.set(from);
            eagerRoles.set(to);
        }
    }

    private static void append(Step[] table, int pair, Step step) {
        Step last = table[pair];
        while (last != null && last.otherwise != null) {
            last = last.otherwise;
        }
        if (last == null) {
            table[pair] = step;
        } else {
            last.otherwise = step;
        }
    }
}
