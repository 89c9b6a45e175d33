package org.proofgraph.testing;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.logic.term.Term;
import org.proofgraph.logic.term.Variable;

/** The workings of {@link Expr}. */
final class Exprs {

    private Exprs() {}

    static Expr of(Term term, List<Variable> scope) {
        if (term instanceof Term.Lambda lambda) {
            return new Expr.Lam(of(lambda.body(), extended(scope, lambda.variable())));
        } else if (term instanceof Term.Apply apply) {
            return new Expr.App(of(apply.function(), scope), of(apply.argument(), scope));
        } else if (term instanceof Term.Pair pair) {
            return new Expr.Both(of(pair.first(), scope), of(pair.second(), scope));
        } else if (term instanceof Term.Project project) {
            return new Expr.Part(project.first(), of(project.pair(), scope));
        } else if (term instanceof Term.Let let) {
            return substituted(of(let.body(), extended(scope, let.variable())), of(let.value(), scope));
        } else if (term instanceof Term.Inject inject) {
            return new Expr.Either(inject.first(), of(inject.disjunct(), scope));
        } else if (term instanceof Term.Case cases) {
            return new Expr.Cases(of(cases.subject(), scope), (Expr.Lam) of(cases.left(), scope), (Expr.Lam)
                    of(cases.right(), scope));
        } else if (term instanceof Term.Absurd absurd) {
            return new Expr.Abort(of(absurd.falsity(), scope));
        } else if (term instanceof Term.Unit) {
            return new Expr.Trivial();
        }
        int place = scope.lastIndexOf(((Term.Use) term).variable());
        if (place < 0) {
            throw new AssertionError("A variable is out of scope");
        }
        return new Expr.Var(scope.size() - 1 - place);
    }

    static Stream<Expr> reducts(Expr term, boolean permuting) {
        List<Expr> parts = parts(term);
        Stream<Expr> within = IntStream.range(0, parts.size())
                .boxed()
                .flatMap(i ->
                        reducts(parts.get(i), permuting).map(part -> rebuilt(term, j -> j == i ? part : parts.get(j))));
        Optional<Expr> here = contracted(term).or(() -> permuted(term).filter(any -> permuting));
        return Stream.concat(here.stream(), within);
    }

    /** Grows with the size, and with the square of the depth, since this class recurses on that. */
    static int weight(Expr term, int depth) {
        return depth
                + parts(term).stream().mapToInt(part -> weight(part, depth + 1)).sum();
    }

    private static Optional<Expr> contracted(Expr term) {
        if (term instanceof Expr.App app && app.function() instanceof Expr.Lam lam) {
            return Optional.of(substituted(lam.body(), app.argument()));
        } else if (term instanceof Expr.Part part && part.pair() instanceof Expr.Both both) {
            return Optional.of(part.first() ? both.first() : both.second());
        } else if (term instanceof Expr.Cases cases && cases.subject() instanceof Expr.Either either) {
            return Optional.of(substituted((either.first() ? cases.left() : cases.right()).body(), either.value()));
        }
        return Optional.empty();
    }

    private static Optional<Expr> permuted(Expr term) {
        if (!(term instanceof Expr.App
                || term instanceof Expr.Part
                || term instanceof Expr.Cases
                || term instanceof Expr.Abort)) {
            return Optional.empty();
        }
        List<Expr> parts = parts(term);
        if (parts.get(0) instanceof Expr.Cases cases) {
            UnaryOperator<Expr.Lam> pushed =
                    branch -> new Expr.Lam(rebuilt(term, i -> i == 0 ? branch.body() : lifted(parts.get(i), 1)));
            return Optional.of(
                    new Expr.Cases(cases.subject(), pushed.apply(cases.left()), pushed.apply(cases.right())));
        }
        return Optional.of(parts.get(0)).filter(Expr.Abort.class::isInstance);
    }

    private static Expr substituted(Expr body, Expr value) {
        return mapVariables(
                body,
                0,
                (index, depth) ->
                        index.equals(depth) ? lifted(value, depth) : new Expr.Var(index > depth ? index - 1 : index));
    }

    private static Expr lifted(Expr term, int by) {
        return mapVariables(term, 0, (index, depth) -> new Expr.Var(index >= depth ? index + by : index));
    }

    private static Expr mapVariables(Expr term, int depth, BiFunction<Integer, Integer, Expr> map) {
        if (term instanceof Expr.Var variable) {
            return map.apply(variable.index(), depth);
        }
        List<Expr> parts = parts(term);
        return rebuilt(term, i -> mapVariables(parts.get(i), term instanceof Expr.Lam ? depth + 1 : depth, map));
    }

    /** What an elimination takes apart comes first. */
    private static List<Expr> parts(Expr term) {
        if (term instanceof Expr.Lam lam) {
            return List.of(lam.body());
        } else if (term instanceof Expr.App app) {
            return List.of(app.function(), app.argument());
        } else if (term instanceof Expr.Both both) {
            return List.of(both.first(), both.second());
        } else if (term instanceof Expr.Part part) {
            return List.of(part.pair());
        } else if (term instanceof Expr.Either either) {
            return List.of(either.value());
        } else if (term instanceof Expr.Cases cases) {
            return List.of(cases.subject(), cases.left(), cases.right());
        }
        return term instanceof Expr.Abort abort ? List.of(abort.falsity()) : List.of();
    }

    private static Expr rebuilt(Expr term, IntFunction<Expr> parts) {
        if (term instanceof Expr.Lam) {
            return new Expr.Lam(parts.apply(0));
        } else if (term instanceof Expr.App) {
            return new Expr.App(parts.apply(0), parts.apply(1));
        } else if (term instanceof Expr.Both) {
            return new Expr.Both(parts.apply(0), parts.apply(1));
        } else if (term instanceof Expr.Part part) {
            return new Expr.Part(part.first(), parts.apply(0));
        } else if (term instanceof Expr.Either either) {
            return new Expr.Either(either.first(), parts.apply(0));
        } else if (term instanceof Expr.Cases) {
            return new Expr.Cases(parts.apply(0), (Expr.Lam) parts.apply(1), (Expr.Lam) parts.apply(2));
        }
        return term instanceof Expr.Abort ? new Expr.Abort(parts.apply(0)) : term;
    }

    private static List<Variable> extended(List<Variable> scope, Variable variable) {
        return Stream.concat(scope.stream(), Stream.of(variable)).toList();
    }
}
