package org.proofgraph.search;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.Variable;
import org.proofgraph.rules.Connectives;

/**
 * Looks for a short normal proof, as a person would write it: from the goal up, going deeper only when it must. It is
 * for small sequents, and gives up soon.
 */
final class ShortSearch {

    private static final int MAX_SUBFORMULAS = 300;
    private static final int MAX_DEPTH = 12;
    private static final int MAX_TRIES = 40_000;

    private final Subformulas formulas;
    /** A formula is assumed only where it is not known yet, so one variable for each will do. */
    private final Map<Integer, Variable> variables = new HashMap<>();

    private final Map<Task, Optional<Found>> results = new HashMap<>();
    private int tries;

    /** @param depth how many more choices may be made on any branch */
    private record Task(BitSet known, int goal, int depth) {

        Task toProve(int other) {
            return new Task(known, other, depth);
        }

        Task deeper() {
            return new Task(known, goal, depth - 1);
        }
    }

    private record Found(Term term, int size) {

        Found in(UnaryOperator<Term> former) {
            return new Found(former.apply(term), size + 1);
        }

        Found with(Found other, BinaryOperator<Term> former) {
            return new Found(former.apply(term, other.term), size + other.size + 1);
        }
    }

    private ShortSearch(Subformulas formulas) {
        this.formulas = formulas;
    }

    static Optional<Term> find(Subformulas formulas, List<Variable> hypotheses) {
        ShortSearch search = new ShortSearch(formulas);
        BitSet known = new BitSet();
        for (int i = 0; i < hypotheses.size(); i++) {
            known.set(formulas.hypotheses().get(i));
            search.variables.putIfAbsent(formulas.hypotheses().get(i), hypotheses.get(i));
        }
        for (int depth = 0; depth <= MAX_DEPTH && formulas.count() <= MAX_SUBFORMULAS; depth++) {
            Optional<Found> found = search.prove(new Task(known, formulas.goal(), depth));
            if (found.isPresent()) {
                // One level more sometimes finds a proof that is deeper but smaller.
                return smallest(Stream.of(found, search.prove(new Task(known, formulas.goal(), depth + 1))))
                        .map(Found::term);
            }
        }
        return Optional.empty();
    }

    private Optional<Found> prove(Task task) {
        if (task.depth() < 0 || ++tries > MAX_TRIES) {
            return Optional.empty();
        } else if (!results.containsKey(task)) {
            Stream<Optional<Found>> eliminations = task.known().stream()
                    .mapToObj(head ->
                            eliminate(head, () -> Optional.of(new Found(new Term.Use(variables.get(head)), 0)), task));
            results.put(task, smallest(Stream.concat(eliminations, Stream.of(introduce(task)))));
        }
        return results.get(task);
    }

    private Optional<Found> introduce(Task task) {
        int goal = task.goal();
        Formula formula = formulas.formula(goal);
        if (formula.has(Connectives.IMPLIES)) {
            return assuming(formulas.left(goal), task.toProve(formulas.right(goal)));
        } else if (formula.has(Connectives.AND)) {
            return prove(task.toProve(formulas.left(goal)))
                    .flatMap(left ->
                            prove(task.toProve(formulas.right(goal))).map(right -> left.with(right, Term.Pair::new)));
        } else if (formula.has(Connectives.OR)) {
            return smallest(Stream.of(true, false)
                    .map(first -> prove(task.toProve(first ? formulas.left(goal) : formulas.right(goal)))
                            .map(found -> found.in(term -> new Term.Inject(first, term)))));
        }
        return formula.has(Connectives.TRUE) ? Optional.of(new Found(new Term.Unit(), 1)) : Optional.empty();
    }

    /** @param proof of the formula that has been reached; it is looked for only if that leads to the goal */
    private Optional<Found> eliminate(int reached, Supplier<Optional<Found>> proof, Task task) {
        Formula formula = formulas.formula(reached);
        if (++tries > MAX_TRIES) {
            return Optional.empty();
        } else if (reached == task.goal()) {
            return proof.get();
        } else if (formula.has(Connectives.IMPLIES)) {
            return eliminate(
                    formulas.right(reached),
                    () -> proof.get()
                            .flatMap(function -> prove(
                                            task.toProve(formulas.left(reached)).deeper())
                                    .map(argument -> function.with(argument, Term.Apply::new))),
                    task);
        } else if (formula.has(Connectives.AND)) {
            return smallest(Stream.of(true, false)
                    .map(first -> eliminate(
                            first ? formulas.left(reached) : formulas.right(reached),
                            () -> proof.get().map(pair -> pair.in(term -> new Term.Project(first, term))),
                            task)));
        } else if (formula.has(Connectives.OR)) {
            return byCases(reached, proof, task);
        }
        return formula.has(Connectives.FALSE) ? proof.get().map(found -> found.in(Term.Absurd::new)) : Optional.empty();
    }

    private Optional<Found> byCases(int disjunction, Supplier<Optional<Found>> proof, Task task) {
        int one = formulas.left(disjunction);
        int other = formulas.right(disjunction);
        if (task.known().get(one) || task.known().get(other)) {
            return Optional.empty();
        }
        return proof.get()
                .flatMap(subject -> assuming(one, task.deeper())
                        .flatMap(left -> assuming(other, task.deeper())
                                .map(right -> new Found(
                                        new Term.Case(
                                                subject.term(), (Term.Lambda) left.term(), (Term.Lambda) right.term()),
                                        subject.size() + left.size() + right.size()))));
    }

    private Optional<Found> assuming(int hypothesis, Task task) {
        Variable bound = task.known().get(hypothesis)
                ? new Variable("")
                : variables.computeIfAbsent(hypothesis, key -> new Variable(""));
        BitSet known = (BitSet) task.known().clone();
        known.set(hypothesis);
        return prove(new Task(known, task.goal(), task.depth()))
                .map(body -> body.in(term -> new Term.Lambda(bound, Optional.empty(), term)));
    }

    private static Optional<Found> smallest(Stream<Optional<Found>> candidates) {
        return candidates.flatMap(Optional::stream).min(Comparator.comparingInt(Found::size));
    }
}
