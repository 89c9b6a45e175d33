package org.proofgraph.lsp;

import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;

/** Problems, as the protocol has them. */
final class Diagnostics {
    private static final int MAX_SHOWN = 1000;
    private static final String SOURCE = "proofgraph";

    private Diagnostics() {}

    /** If checking itself fails, that is the one problem: silence would pass for a verdict. */
    static List<Diagnostic> of(Document document) {
        try {
            return document.analysis().problemsAndNotes().stream()
                    .limit(MAX_SHOWN)
                    .map(problem -> of(problem, document))
                    .toList();
        } catch (RuntimeException | OutOfMemoryError e) {
            return List.of(new Diagnostic(
                    document.range(new Span(0, 0)), "nothing was checked: " + e, DiagnosticSeverity.Error, SOURCE));
        }
    }

    static Diagnostic of(Problem problem, Document document) {
        return new Diagnostic(
                document.range(problem.span()),
                problem.message(),
                switch (problem.severity()) {
                    case ERROR, TO_DO -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case INFO -> DiagnosticSeverity.Information;
                },
                SOURCE,
                problem.code().id());
    }
}
