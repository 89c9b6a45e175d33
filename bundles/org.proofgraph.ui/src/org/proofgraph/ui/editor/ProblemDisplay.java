package org.proofgraph.ui.editor;

import java.util.List;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.ProblemCode;

/** Shows the problems of one file in its editor. */
interface ProblemDisplay {

    /** Replaces whatever was shown. */
    void show(Analysis analysis);

    default void clear() {
        show(new Analysis("", List.of()));
    }

    static ProblemDisplay of(ITextFileBuffer buffer) {
        IFile file = buffer.getLocation() == null ? null : FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation());
        return file == null ? new ProblemAnnotations(buffer) : new ProblemMarkers(file);
    }

    /** A problem at a point, such as the end of the text, underlines the character before it. */
    static Span underlined(Problem problem) {
        Span span = problem.span();
        return span.length() > 0 ? span : new Span(Math.max(0, span.start() - 1), span.end());
    }

    static boolean isError(Problem problem) {
        return problem.code() != ProblemCode.IN_PROGRESS;
    }

    static String text(Problem problem) {
        return problem.message() + " [" + problem.code().id() + "]";
    }
}
