package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.walk.DeepStack;

/** The fixes that need nothing but the language. */
public final class Fixes {
    private static final Map<ProblemCode, Function<Fault, List<Fix>>> BY_CODE = Map.of(
            ProblemCode.SYNTAX, SyntaxFixes::forMissingSign,
            ProblemCode.UNKNOWN_NAME, NameFixes::forUnknownName,
            ProblemCode.DUPLICATE_NAME, NameFixes::forDuplicateName,
            ProblemCode.OPEN_PORT,
                    fault -> fault.survey().form() == Survey.Form.SCRIPT
                            ? ScriptFixes.forHole(fault)
                            : NameFixes.forOpenPort(fault),
            ProblemCode.NOT_LINEAR, SyntaxFixes::forLinearMark,
            ProblemCode.BAD_STEP,
                    fault -> fault.survey().form() == Survey.Form.SCRIPT
                            ? ScriptFixes.forBadStep(fault)
                            : StepFixes.forBadStep(fault),
            ProblemCode.BAD_RULE, NameFixes::forMisspelling,
            ProblemCode.BAD_STRATEGY, NameFixes::forMisspelling,
            ProblemCode.BAD_IMPORT, ImportFixes::forMissingFile,
            ProblemCode.MISMATCH, StepFixes::forWrongResult);

    private Fixes() {}

    /** The likeliest come first. There are none if one would have to write out an enormous formula. */
    public static List<Fix> of(Analysis analysis, Problem problem) {
        Span span = problem.span();
        Bindings bindings = new Bindings(analysis);
        // A problem at a point is at the end of its declaration, where the next may begin.
        Optional<Fault> fault = bindings.surveyAt(span.length() == 0 ? span.start() - 1 : span.start())
                .map(survey -> new Fault(analysis, span, bindings, survey));
        try {
            return DeepStack.call(() -> fault.map(BY_CODE.getOrDefault(problem.code(), any -> List.of()))
                    .orElse(List.of()));
        } catch (TooLargeException e) {
            return List.of();
        }
    }
}
