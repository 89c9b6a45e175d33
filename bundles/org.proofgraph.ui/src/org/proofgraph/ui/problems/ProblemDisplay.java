package org.proofgraph.ui.problems;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;

/** Shows the problems of the text in one editor. */
public interface ProblemDisplay {
    /** More would only slow the editor down. */
    int MAX_SHOWN = 1000;

    /** Replaces whatever was shown. Not for the UI thread. */
    void show(Analysis analysis);

    /** The editor is done with the text. */
    void close();

    static ProblemDisplay of(ITextFileBuffer buffer) {
        return workspaceFileOf(buffer)
                .<ProblemDisplay>map(LiveMarkers::open)
                .orElseGet(() -> new ProblemAnnotations(buffer));
    }

    static Optional<IFile> workspaceFileOf(IFileBuffer buffer) {
        return Optional.ofNullable(buffer.getLocation()).map(FileBuffers::getWorkspaceFileAtLocation);
    }

    static List<Problem> shown(Analysis analysis) {
        return analysis.problemsAndNotes().stream().limit(MAX_SHOWN).toList();
    }

    /** A problem at a point, such as the end of the text, underlines the character before it. */
    static Span underlined(Problem problem) {
        Span span = problem.span();
        return span.length() > 0 ? span : new Span(Math.max(0, span.start() - 1), span.end());
    }

    /** One of those of {@link IMarker}. */
    static int severity(Problem problem) {
        return switch (problem.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case TO_DO, INFO -> IMarker.SEVERITY_INFO;
        };
    }

    static String text(Problem problem) {
        return problem.message() + " [" + problem.code().id() + "]";
    }
}
