package org.proofgraph.dsl.assist;

import java.util.List;
import org.proofgraph.dsl.ast.ScriptDeclaration;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.walk.DeepStack;

/** The fixes that need nothing but the language. */
public final class Fixes {
    private Fixes() {}

    /** The likeliest come first. There are none if one would have to write out an enormous formula. */
    public static List<Fix> of(Analysis analysis, Problem problem) {
        Span span = problem.span();
        // A problem at a point is at the end of its declaration, where the next may begin.
        int offset = span.length() == 0 ? span.start() - 1 : span.start();
        try {
            return DeepStack.call(() -> CurrentDeclaration.at(analysis, analysis.text(), offset)
                    .map(declaration -> of(problem.code(), new FixContext(declaration, span)))
                    .orElse(List.of()));
        } catch (TooLargeException e) {
            return List.of();
        }
    }

    private static List<Fix> of(ProblemCode code, FixContext fault) {
        boolean inScript = fault.declaration().root() instanceof ScriptDeclaration;
        return switch (code) {
            case SYNTAX -> SyntaxFixes.forMissingSign(fault);
            case UNKNOWN_NAME -> NameFixes.forUnknownName(fault);
            case DUPLICATE_NAME -> NameFixes.forDuplicateName(fault);
            case OPEN_PORT -> inScript ? ScriptFixes.forHole(fault) : NameFixes.forOpenPort(fault);
            case NOT_LINEAR -> SyntaxFixes.forLinearMark(fault);
            case BAD_STEP -> inScript ? ScriptFixes.forBadStep(fault) : StepFixes.forBadStep(fault);
            case BAD_RULE, BAD_STRATEGY -> NameFixes.forMisspelling(fault);
            case BAD_IMPORT -> ImportFixes.forMissingFile(fault);
            case MISMATCH -> StepFixes.forWrongResult(fault);
            default -> List.of();
        };
    }
}
