package org.proofgraph.testing;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

import org.proofgraph.logic.proof.Proof;
import org.proofgraph.logic.term.GraphToTerm;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.Variable;

/** The oracle: λ-terms with de Bruijn indices, normalised by substitution. It shares no code with the product. */
public sealed interface Expr {

    /** A variable. */
    record Var(int index) implements Expr {}

    /** An abstraction. */
    record Lam(Expr body) implements Expr {}

    /** An application. */
    record App(Expr function, Expr argument) implements Expr {}

    /** A pair. */
    record Both(Expr first, Expr second) implements Expr {}

    /** A projection. */
    record Part(boolean first, Expr pair) implements Expr {}

    /** The term with each let substituted. Fails on a variable that is out of scope. */
    static Expr of(OpenTerm term) {
        return of(term.body(), term.hypotheses());
    }

    static Expr of(Proof proof) {
        return of(GraphToTerm.unshared(proof));
    }

    /** By leftmost-outermost reduction. Empty if that takes too long or grows too large. */
    default Optional<Expr> normalForm() {
        Expr current = this;
        for (int step = 0; step < 2_000 && current.weight() < 20_000; step++) {
            Optional<Expr> next = current.reducts().findFirst();
            if (next.isEmpty()) {
                return Optional.of(current);
            }
            current = next.get();
        }
        return Optional.empty();
    }

    /** The results of one step, leftmost-outermost first. */
    default Stream<Expr> reducts() {
        if (this instanceof Lam lam) {
            return lam.body.reducts().map(Lam::new);
        } else if (this instanceof App app) {
            return Stream.concat(
                    app.function instanceof Lam lam ? Stream.of(lam.body.with(app.argument)) : Stream.empty(),
                    inParts(app.function, app.argument, App::new));
        } else if (this instanceof Both both) {
            return inParts(both.first, both.second, Both::new);
        } else if (this instanceof Part part) {
            return Stream.concat(
                    part.pair instanceof Both both ? Stream.of(part.first ? both.first : both.second) : Stream.empty(),
                    part.pair.reducts().map(pair -> new Part(part.first, pair)));
        }
        return Stream.empty();
    }

    private static Stream<Expr> inParts(Expr left, Expr right, BinaryOperator<Expr> rebuild) {
        return Stream.of(true, false)
                .flatMap(isLeft -> isLeft
                        ? left.reducts().map(each -> rebuild.apply(each, right))
                        : right.reducts().map(each -> rebuild.apply(left, each)));
    }

    /** Grows with the size, and with the square of the depth, since this class recurses on that. */
    private int weight() {
        return weight(0);
    }

    private int weight(int depth) {
        if (this instanceof Lam lam) {
            return depth + lam.body.weight(depth + 1);
        } else if (this instanceof App app) {
            return depth + app.function.weight(depth + 1) + app.argument.weight(depth + 1);
        } else if (this instanceof Both both) {
            return depth + both.first.weight(depth + 1) + both.second.weight(depth + 1);
        }
        return depth + (this instanceof Part part ? part.pair.weight(depth + 1) : 0);
    }

    private Expr with(Expr value) {
        return mapVariables(
                0,
                (index, depth) -> index.equals(depth)
                        ? value.mapVariables(0, (inner, under) -> new Var(inner >= under ? inner + depth : inner))
                        : new Var(index > depth ? index - 1 : index));
    }

    private Expr mapVariables(int depth, BiFunction<Integer, Integer, Expr> map) {
        if (this instanceof Lam lam) {
            return new Lam(lam.body.mapVariables(depth + 1, map));
        } else if (this instanceof App app) {
            return new App(app.function.mapVariables(depth, map), app.argument.mapVariables(depth, map));
        } else if (this instanceof Both both) {
            return new Both(both.first.mapVariables(depth, map), both.second.mapVariables(depth, map));
        } else if (this instanceof Part part) {
            return new Part(part.first, part.pair.mapVariables(depth, map));
        }
        return map.apply(((Var) this).index, depth);
    }

    private static Expr of(Term term, List<Variable> scope) {
        if (term instanceof Term.Lambda lambda) {
            return new Lam(of(lambda.body(), extended(scope, lambda.variable())));
        } else if (term instanceof Term.Apply apply) {
            return new App(of(apply.function(), scope), of(apply.argument(), scope));
        } else if (term instanceof Term.Pair pair) {
            return new Both(of(pair.first(), scope), of(pair.second(), scope));
        } else if (term instanceof Term.Project project) {
            return new Part(project.first(), of(project.pair(), scope));
        } else if (term instanceof Term.Let let) {
            return of(let.body(), extended(scope, let.variable())).with(of(let.value(), scope));
        }
        int place = scope.lastIndexOf(((Term.Use) term).variable());
        if (place < 0) {
            throw new AssertionError("A variable is out of scope");
        }
        return new Var(scope.size() - 1 - place);
    }

    private static List<Variable> extended(List<Variable> scope, Variable variable) {
        return Stream.concat(scope.stream(), Stream.of(variable)).toList();
    }
}
