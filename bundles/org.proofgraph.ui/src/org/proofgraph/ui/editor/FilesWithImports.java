package org.proofgraph.ui.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.ui.problems.SavedFiles;

/** The files that may import another: those of the workspace as they are saved, and any that are open as they are. */
final class FilesWithImports {
    private FilesWithImports() {}

    /** Not for the UI thread. */
    static List<Analysis> analyse() {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        Stream<Analysis> open = Stream.of(buffers.getFileBuffers(), buffers.getFileStoreFileBuffers())
                .flatMap(Stream::of)
                .filter(ITextFileBuffer.class::isInstance)
                .map(ITextFileBuffer.class::cast)
                .flatMap(buffer -> Analyses.of(buffer.getDocument()).stream());
        return Stream.concat(open, SavedFiles.analyseThoseWith("import")).toList();
    }
}
