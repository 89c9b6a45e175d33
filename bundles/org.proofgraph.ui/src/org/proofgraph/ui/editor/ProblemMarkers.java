package org.proofgraph.ui.editor;

import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;

/** Problems as markers, which both the editor and the Problems view show. */
final class ProblemMarkers implements ProblemDisplay {
    private static final String TYPE = "org.proofgraph.ui.problem";

    private final IFile file;

    ProblemMarkers(IFile file) {
        this.file = file;
    }

    @Override
    public void show(Analysis analysis) {
        try {
            file.getWorkspace().run(monitor -> replace(analysis), null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            ILog.of(ProblemMarkers.class).log(e.getStatus());
        }
    }

    private void replace(Analysis analysis) throws CoreException {
        if (!file.isAccessible()) {
            return;
        }
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        Lines lines = new Lines(analysis.text());
        for (Problem problem : analysis.problems()) {
            Span span = ProblemDisplay.underlined(problem);
            file.createMarker(TYPE, Map.of(IMarker.MESSAGE, ProblemDisplay.text(problem),
                    IMarker.SEVERITY, ProblemDisplay.isError(problem) ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_INFO,
                    IMarker.LINE_NUMBER, lines.line(span.start()),
                    IMarker.CHAR_START, span.start(), IMarker.CHAR_END, span.end()));
        }
    }
}
