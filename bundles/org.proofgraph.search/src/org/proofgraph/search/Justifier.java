package org.proofgraph.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the reasons for the clauses that the SAT solver learns, which it does not keep: each follows from the earlier
 * ones by unit propagation. What holds with no assumption is kept as unit clauses, so that it is proved once.
 */
final class Justifier {

    /** For each literal, the clauses to look at when it becomes false. */
    private final List<List<Watched>> watchers = new ArrayList<>();
    /** By variable: the literal of it that holds, or 0. */
    private final int[] holding;
    /** By variable: null if its literal is assumed. */
    private final Clause[] causes;

    private final int[] places;
    private final List<Integer> trail = new ArrayList<>();
    private int propagated;
    private int facts;
    private Clause contradiction;

    /** @param literals the first two are watched */
    private record Watched(Clause clause, int[] literals) {}

    Justifier(int variables) {
        holding = new int[variables + 1];
        causes = new Clause[variables + 1];
        places = new int[variables + 1];
        IntStream.rangeClosed(0, 2 * variables + 1).forEach(index -> watchers.add(new ArrayList<>()));
    }

    void add(Clause clause) {
        int[] literals = clause.literals();
        if (contradiction != null || IntStream.of(literals).anyMatch(this::holds)) {
            return;
        }
        int[] open = IntStream.of(literals).filter(literal -> !holds(-literal)).toArray();
        if (open.length > 1) {
            Watched watched = new Watched(clause, open);
            watchers(open[0]).add(watched);
            watchers(open[1]).add(watched);
            return;
        } else if (open.length == 1) {
            assign(open[0], clause);
        }
        Clause conflict = open.length == 0 ? clause : propagate();
        for (; facts < trail.size(); facts++) {
            int variable = Math.abs(trail.get(facts));
            if (causes[variable].literals().length > 1) {
                causes[variable] = explain(causes[variable], trail.get(facts));
            }
        }
        contradiction = conflict == null ? null : explain(conflict, 0);
    }

    /**
     * Some of the literals, as a clause with its reason. Empty if propagation does not show them.
     *
     * @param literals of distinct variables, those most likely to matter first
     */
    Optional<Clause> derive(int[] literals) {
        Clause derived = contradiction;
        for (int i = 0; i < literals.length && derived == null; i++) {
            int literal = literals[i];
            if (holds(literal)) {
                Clause cause = causes[Math.abs(literal)];
                derived = places[Math.abs(literal)] < facts ? cause : explain(cause, literal);
            } else if (!holds(-literal)) {
                assign(-literal, null);
                derived = Optional.ofNullable(propagate())
                        .map(conflict -> explain(conflict, 0))
                        .orElse(null);
            }
        }
        List<Integer> assumed = trail.subList(facts, trail.size());
        assumed.forEach(literal -> holding[Math.abs(literal)] = 0);
        assumed.clear();
        propagated = facts;
        return Optional.ofNullable(derived);
    }

    /**
     * Traces a conflict back to the assumptions, which it refutes.
     *
     * @param denied a literal of the conflict that holds but is to count as assumed false, or 0
     */
    private Clause explain(Clause conflict, int denied) {
        Set<Integer> seen = new HashSet<>(Set.of(Math.abs(denied)));
        List<Integer> refuted = new ArrayList<>(denied == 0 ? List.of() : List.of(denied));
        List<Clause.Step> steps = new ArrayList<>();
        Deque<Clause> pending = new ArrayDeque<>(List.of(conflict));
        while (!pending.isEmpty()) {
            for (int literal : pending.pop().literals()) {
                int variable = Math.abs(literal);
                if (!seen.add(variable)) {
                    continue;
                } else if (causes[variable] == null) {
                    refuted.add(literal);
                } else {
                    steps.add(new Clause.Step(causes[variable], holding[variable]));
                    pending.push(causes[variable]);
                }
            }
        }
        steps.sort(Comparator.comparingInt(step -> places[Math.abs(step.literal())]));
        return Clause.of(
                refuted.stream().mapToInt(Integer::intValue).toArray(), new Clause.Propagated(steps, conflict));
    }

    /** Returns a clause that has become false, or null. */
    private Clause propagate() {
        while (propagated < trail.size()) {
            int falsified = -trail.get(propagated++);
            List<Watched> watching = watchers(falsified);
            for (int i = watching.size() - 1; i >= 0; i--) {
                Watched watched = watching.get(i);
                int[] literals = watched.literals();
                swap(literals, literals[0] == falsified ? 0 : 1, 1);
                if (holds(literals[0])) {
                    continue;
                } else if (watchAnother(watched)) {
                    watching.set(i, watching.get(watching.size() - 1));
                    watching.remove(watching.size() - 1);
                } else if (holds(-literals[0])) {
                    return watched.clause();
                } else {
                    assign(literals[0], watched.clause());
                }
            }
        }
        return null;
    }

    private boolean watchAnother(Watched watched) {
        int[] literals = watched.literals();
        for (int i = 2; i < literals.length; i++) {
            if (!holds(-literals[i])) {
                swap(literals, 1, i);
                return watchers(literals[1]).add(watched);
            }
        }
        return false;
    }

    private void assign(int literal, Clause cause) {
        holding[Math.abs(literal)] = literal;
        causes[Math.abs(literal)] = cause;
        places[Math.abs(literal)] = trail.size();
        trail.add(literal);
    }

    private boolean holds(int literal) {
        return holding[Math.abs(literal)] == literal;
    }

    private List<Watched> watchers(int literal) {
        return watchers.get(2 * Math.abs(literal) + (literal < 0 ? 1 : 0));
    }

    private static void swap(int[] literals, int one, int other) {
        int kept = literals[one];
        literals[one] = literals[other];
        literals[other] = kept;
    }
}
