package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.proofgraph.dsl.assist.sketch.Bindings;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.TooLargeException;
import org.proofgraph.logic.walk.DeepStack;

/** The fixes that need nothing but the language. */
public final class Fixes {

    private Fixes() {
    }

    /** The likeliest come first. */
    public static List<Fix> of(Analysis analysis, Problem problem) {
        Bindings bindings = new Bindings(analysis.text());
        return bindings.sketchAt(problem.span().start() - (problem.span().length() == 0 ? 1 : 0))
                .map(sketch -> DeepStack.call(() -> of(new Fault(analysis, problem.span(), bindings, sketch),
                problem.code())))
                .orElse(List.of());
    }

    private static List<Fix> of(Fault fault, ProblemCode code) {
        Map<ProblemCode, Function<Fault, List<Fix>>> sources = Map.of(
                ProblemCode.SYNTAX, SyntaxFixes::forMissingSign,
                ProblemCode.UNKNOWN_NAME, NameFixes::forUnknownName,
                ProblemCode.DUPLICATE_NAME, NameFixes::forDuplicateName,
                ProblemCode.OPEN_PORT, NameFixes::forOpenPort,
                ProblemCode.NOT_LINEAR, SyntaxFixes::forLinearMark,
                ProblemCode.BAD_STEP, StepFixes::forBadStep,
                ProblemCode.MISMATCH, StepFixes::forWrongResult);
        try {
            return sources.getOrDefault(code, any -> List.of()).apply(fault);
        } catch (TooLargeException e) {
            return List.of();
        }
    }
}
