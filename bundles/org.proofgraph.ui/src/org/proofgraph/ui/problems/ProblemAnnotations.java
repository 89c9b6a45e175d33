package org.proofgraph.ui.problems;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;

/** Problems as annotations, for a file outside the workspace, which can have no markers. */
final class ProblemAnnotations implements ProblemDisplay {
    private static final String TYPE_PREFIX = "org.eclipse.ui.workbench.texteditor.";

    private static final Map<Integer, String> TYPES =
            Map.of(IMarker.SEVERITY_ERROR, "error", IMarker.SEVERITY_WARNING, "warning", IMarker.SEVERITY_INFO, "info");

    private final ITextFileBuffer buffer;
    private Annotation[] shown = {};

    ProblemAnnotations(ITextFileBuffer buffer) {
        this.buffer = buffer;
    }

    @Override
    public synchronized void show(Analysis analysis) {
        Map<Annotation, Position> added = new HashMap<>();
        for (Problem problem : ProblemDisplay.shown(analysis)) {
            Span span = ProblemDisplay.underlined(problem);
            added.put(
                    new Annotation(
                            TYPE_PREFIX + TYPES.get(ProblemDisplay.severity(problem)),
                            false,
                            ProblemDisplay.text(problem)),
                    new Position(span.start(), span.length()));
        }
        if (buffer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            model.replaceAnnotations(shown, added);
            shown = added.keySet().toArray(Annotation[]::new);
        }
    }

    @Override
    public void close() {
        show(new Analysis("", List.of()));
    }
}
