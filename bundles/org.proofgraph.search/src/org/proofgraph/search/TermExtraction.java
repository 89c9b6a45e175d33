package org.proofgraph.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.Variable;

/**
 * Turns the reasons of clauses into a term. A derived clause becomes a let-bound function from what it needs to the
 * disjunction of what it gives. It recurses on the depth of the reasons.
 */
final class TermExtraction {

    /** The graph of a term is some ten times its size, with the doors. */
    private static final int MAX_STEPS = 200_000;

    private final Deadline deadline;
    private final Map<Clause, Variable> names = new HashMap<>();
    private final Deque<UnaryOperator<Term>> lets = new ArrayDeque<>();
    private long steps;

    /** What to do with a proof of the subformula that has a number. */
    private interface Continuation {
        Term with(int number, Term proof);
    }

    private TermExtraction(Deadline deadline) {
        this.deadline = deadline;
    }

    /**
     * @param clause needs nothing, and gives at most one formula
     * @throws TooLargeException if the term would be
     */
    static Term of(Clause clause, Deadline deadline) {
        TermExtraction extraction = new TermExtraction(deadline);
        return wrapped(extraction.use(clause, Map.<Integer, Term>of()::get, (number, proof) -> proof), extraction.lets);
    }

    /** Applies a clause to proofs of what it needs, and goes on by cases with what it gives. */
    private Term use(Clause clause, IntFunction<Term> proofs, Continuation then) {
        List<Term> arguments = IntStream.of(clause.needs()).mapToObj(proofs).toList();
        Term given = clause.reason() instanceof Clause.Given reason
                ? reason.term().apply(arguments)
                : arguments.stream().reduce(new Term.Use(name(clause)), Term.Apply::new);
        return clause.gives().length == 0 ? new Term.Absurd(given) : byCases(given, clause.gives(), then);
    }

    private Variable name(Clause clause) {
        if (!names.containsKey(clause)) {
            deadline.check();
            Term definition = define(clause);
            Variable variable = new Variable("");
            names.put(clause, variable);
            lets.push(body -> new Term.Let(variable, Optional.empty(), definition, body));
        }
        return names.get(clause);
    }

    private Term define(Clause clause) {
        Map<Integer, Term> known = new HashMap<>();
        Deque<UnaryOperator<Term>> binders = new ArrayDeque<>();
        IntConsumer assume = number -> {
            Variable variable = new Variable("");
            known.put(number, new Term.Use(variable));
            binders.push(body -> new Term.Lambda(variable, Optional.empty(), body));
        };
        IntStream.of(clause.needs()).forEach(assume);
        if (clause.reason() instanceof Clause.Discharged reason) {
            assume.accept(reason.assumed());
            return wrapped(use(reason.body(), known::get, (number, proof) -> proof), binders);
        }
        return wrapped(replay((Clause.Propagated) clause.reason(), clause.gives(), known), binders);
    }

    /** A true literal is a proof of its formula. A false one is a way from such a proof to the result. */
    private Term replay(Clause.Propagated reason, int[] gives, Map<Integer, Term> known) {
        steps += reason.steps().size();
        if (steps > MAX_STEPS) {
            throw new TooLargeException("the proof", MAX_STEPS, "steps");
        }
        Map<Integer, UnaryOperator<Term>> exits = new HashMap<>();
        IntStream.range(0, gives.length).forEach(i -> exits.put(gives[i], proof -> injected(proof, i, gives.length)));
        Continuation exit = (number, proof) -> exits.get(number).apply(proof);
        Map<Integer, Long> offers = Stream.concat(
                        reason.steps().stream().map(Clause.Step::clause), Stream.of(reason.conflict()))
                .flatMap(clause -> IntStream.of(clause.gives()).boxed())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        Deque<UnaryOperator<Term>> around = new ArrayDeque<>();
        for (Clause.Step step : reason.steps()) {
            int found = Math.abs(step.literal());
            Variable variable = new Variable("");
            if (step.literal() > 0) {
                known.put(found, new Term.Use(variable));
                around.push(rest -> IntStream.of(step.clause().gives()).allMatch(number -> number == found)
                        ? new Term.Let(
                                variable,
                                Optional.empty(),
                                use(step.clause(), known::get, (number, proof) -> proof),
                                rest)
                        : use(
                                step.clause(),
                                known::get,
                                (number, proof) -> number == found
                                        ? new Term.Let(variable, Optional.empty(), proof, rest)
                                        : exit.with(number, proof)));
                continue;
            }
            UnaryOperator<Term> way =
                    proof -> use(step.clause(), number -> number == found ? proof : known.get(number), exit);
            if (offers.getOrDefault(found, 0L) <= 1 || step.clause().literals().length == 1) {
                exits.put(found, way);
            } else {
                exits.put(found, proof -> new Term.Apply(new Term.Use(variable), proof));
                around.push(rest -> new Term.Let(variable, Optional.empty(), abstraction(way), rest));
            }
        }
        return wrapped(use(reason.conflict(), known::get, exit), around);
    }

    /** A disjunction of several formulas is a balanced tree. */
    private static Term byCases(Term subject, int[] options, Continuation then) {
        int half = (options.length + 1) / 2;
        return options.length == 1
                ? then.with(options[0], subject)
                : new Term.Case(
                        subject,
                        abstraction(left -> byCases(left, Arrays.copyOfRange(options, 0, half), then)),
                        abstraction(right -> byCases(right, Arrays.copyOfRange(options, half, options.length), then)));
    }

    private static Term injected(Term proof, int index, int count) {
        int half = (count + 1) / 2;
        if (count == 1) {
            return proof;
        }
        return index < half
                ? new Term.Inject(true, injected(proof, index, half))
                : new Term.Inject(false, injected(proof, index - half, count - half));
    }

    private static Term.Lambda abstraction(UnaryOperator<Term> body) {
        Variable variable = new Variable("");
        return new Term.Lambda(variable, Optional.empty(), body.apply(new Term.Use(variable)));
    }

    /** @param layers innermost first */
    private static Term wrapped(Term core, Iterable<UnaryOperator<Term>> layers) {
        Term term = core;
        for (UnaryOperator<Term> layer : layers) {
            term = layer.apply(term);
        }
        return term;
    }
}
