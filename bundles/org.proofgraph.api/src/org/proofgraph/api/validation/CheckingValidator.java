package org.proofgraph.api.validation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.proofgraph.api.CheckedDeclaration;
import org.proofgraph.api.Diagnostic;
import org.proofgraph.api.Proofgraph;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.model.Document;

/**
 * The service that the metamodel's invariant {@code isAccepted} asks. It checks a document once in each validation, and
 * the first element that is validated and has a problem within it reports that.
 */
public final class CheckingValidator extends EObjectValidator {
    private static final String SOURCE = "org.proofgraph";

    /** The key of a document's unreported diagnostics in the context. */
    private record Key(Document document) {}

    private record Unreported(List<BasicDiagnostic> diagnostics) {}

    @Override
    public boolean validate(EClass type, EObject element, DiagnosticChain diagnostics, Map<Object, Object> context) {
        if (!(EcoreUtil.getRootContainer(element) instanceof Document document)) {
            return true;
        }
        Unreported unreported = (Unreported) context.computeIfAbsent(new Key(document), key -> check(document));
        boolean accepted = true;
        for (Iterator<BasicDiagnostic> each = unreported.diagnostics().iterator(); each.hasNext(); ) {
            BasicDiagnostic diagnostic = each.next();
            if (EcoreUtil.isAncestor(element, (EObject) diagnostic.getData().get(0))) {
                accepted &= diagnostic.getSeverity() != BasicDiagnostic.ERROR;
                if (diagnostics != null) {
                    diagnostics.add(diagnostic);
                    each.remove();
                }
            }
        }
        return accepted;
    }

    private static Unreported check(Document document) {
        List<BasicDiagnostic> found = new ArrayList<>();
        for (CheckedDeclaration declaration : Proofgraph.check(document).declarations()) {
            for (Diagnostic problem : declaration.problems()) {
                found.add(converted(
                        problem,
                        ProblemCode.IN_PROGRESS.id().equals(problem.code())
                                ? BasicDiagnostic.WARNING
                                : BasicDiagnostic.ERROR));
            }
            declaration.notes().forEach(note -> found.add(converted(note, BasicDiagnostic.WARNING)));
        }
        return new Unreported(found);
    }

    private static BasicDiagnostic converted(Diagnostic problem, int severity) {
        return new BasicDiagnostic(severity, SOURCE, 0, problem.message() + " [" + problem.code() + "]", new Object[] {
            problem.element().orElseThrow(), problem.code()
        });
    }
}
