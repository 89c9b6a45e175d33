package org.proofgraph.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;

/** Gets the analysis of the text that a document has now, without ever checking on the UI thread. */
public final class DocumentChecker {

    private DocumentChecker() {}

    /** Empty while the live check has yet to catch up. */
    public static Optional<Analysis> ifDone(IDocument document) {
        return Analyses.of(document).filter(analysis -> analysis.text().equals(document.get()));
    }

    /** Checks it if need be. Empty if the user will not wait. */
    public static Optional<Analysis> current(IDocument document) {
        return ifDone(document).or(() -> BackgroundTasks.await(() -> analyse(document)));
    }

    static Analysis analyse(IDocument document) {
        Optional<IFileStore> store = bufferOf(document).map(ITextFileBuffer::getFileStore);
        SourceFormat format = SourceFormat.of(store.map(IFileStore::getName).orElse(""));
        Optional<Path> file = store.map(IFileStore::toURI).map(URIUtil::toPath).map(IPath::toPath);
        String text = document.get();
        return Analyses.of(document)
                .filter(earlier -> earlier.file().equals(file))
                .map(earlier -> format.analyseAfter(earlier, text))
                .orElseGet(() -> format.analyse(text, file));
    }

    /** @param document may be null */
    public static Optional<ITextFileBuffer> bufferOf(IDocument document) {
        return Optional.ofNullable(document).map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer);
    }
}
