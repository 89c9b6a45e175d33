package org.proofgraph.dsl.read;

import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.rewrite.emf.GraphReader;
import org.proofgraph.rewrite.emf.ModelException;

/** The {@link DeclarationBuilder} of one part of a port graph document, whose places are its elements. */
record ModelFindings(DeclarationBuilder findings, Function<EObject, Span> places) {

    void report(ProblemCode code, String message, EObject element) {
        findings.report(code, GraphReader.onOneLine(message), places.apply(element));
    }

    /** @param malformed the code for a fault that has none of its own */
    void report(ModelException fault, ProblemCode malformed) {
        ProblemCode code = switch (fault.reason()) {
            case MALFORMED -> malformed;
            case DUPLICATE -> ProblemCode.DUPLICATE_NAME;
            case UNKNOWN -> ProblemCode.UNKNOWN_NAME;
            case USES_INVALID -> ProblemCode.USES_INVALID;
        };
        report(code, fault.getMessage(), fault.element());
    }

    void note(ProblemCode code, String message, EObject element) {
        findings.note(new Problem(code, GraphReader.onOneLine(message), places.apply(element)));
    }

    /** Of something in the model that has no effect. */
    void noteUnused(String message, EObject element) {
        note(ProblemCode.UNKNOWN_NAME, message, element);
    }
}
