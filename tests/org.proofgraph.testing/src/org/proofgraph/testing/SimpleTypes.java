package org.proofgraph.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;

/** The oracle for typing: textbook inference by substitution. It shares no code with the product. */
public final class SimpleTypes {
    private final Map<Shape, Shape> solution = new HashMap<>();
    private int unknowns;

    /** An unknown has a head that starts with '?'. */
    private record Shape(String head, List<Shape> parts) {}

    private SimpleTypes() {}

    public static boolean proves(Expr term, Sequent sequent) {
        return new SimpleTypes()
                .has(term, sequent.hypotheses().stream().map(SimpleTypes::shape).toList(), shape(sequent.conclusion()));
    }

    private static Shape shape(Formula formula) {
        return new Shape(
                formula instanceof Formula.Compound binary ? binary.connective().symbol() : formula.toString(),
                formula.parts().stream().map(SimpleTypes::shape).toList());
    }

    private boolean has(Expr term, List<Shape> context, Shape type) {
        Shape a = new Shape("?" + unknowns++, List.of());
        Shape b = new Shape("?" + unknowns++, List.of());
        if (term instanceof Expr.Lam lam) {
            return unify(type, new Shape("⊃", List.of(a, b)))
                    && has(
                            lam.body(),
                            Stream.concat(context.stream(), Stream.of(a)).toList(),
                            b);
        } else if (term instanceof Expr.App app) {
            return has(app.function(), context, new Shape("⊃", List.of(a, type))) && has(app.argument(), context, a);
        } else if (term instanceof Expr.Both both) {
            return unify(type, new Shape("∧", List.of(a, b)))
                    && has(both.first(), context, a)
                    && has(both.second(), context, b);
        } else if (term instanceof Expr.Part part) {
            return has(part.pair(), context, new Shape("∧", part.first() ? List.of(type, a) : List.of(a, type)));
        }
        return hasOfSum(term, context, type, a, b);
    }

    private boolean hasOfSum(Expr term, List<Shape> context, Shape type, Shape a, Shape b) {
        if (term instanceof Expr.Either either) {
            return unify(type, new Shape("∨", List.of(a, b))) && has(either.value(), context, either.first() ? a : b);
        } else if (term instanceof Expr.Cases cases) {
            return has(cases.subject(), context, new Shape("∨", List.of(a, b)))
                    && has(cases.left(), context, new Shape("⊃", List.of(a, type)))
                    && has(cases.right(), context, new Shape("⊃", List.of(b, type)));
        } else if (term instanceof Expr.Abort abort) {
            return has(abort.falsity(), context, new Shape("⊥", List.of()));
        } else if (term instanceof Expr.Trivial) {
            return unify(type, new Shape("⊤", List.of()));
        }
        return unify(type, context.get(context.size() - 1 - ((Expr.Var) term).index()));
    }

    private boolean unify(Shape one, Shape other) {
        Shape left = solved(one);
        Shape right = solved(other);
        if (left.equals(right)) {
            return true;
        } else if (left.head.startsWith("?")) {
            return !occurs(left, right) && solution.put(left, right) == null;
        } else if (right.head.startsWith("?")) {
            return unify(right, left);
        }
        return left.head.equals(right.head)
                && IntStream.range(0, left.parts.size()).allMatch(i -> unify(left.parts.get(i), right.parts.get(i)));
    }

    private Shape solved(Shape shape) {
        return solution.containsKey(shape)
                ? solved(solution.get(shape))
                : new Shape(shape.head, shape.parts.stream().map(this::solved).toList());
    }

    private static boolean occurs(Shape unknown, Shape shape) {
        return shape.equals(unknown) || shape.parts.stream().anyMatch(part -> occurs(unknown, part));
    }
}
