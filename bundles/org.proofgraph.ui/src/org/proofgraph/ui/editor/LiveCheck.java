package org.proofgraph.ui.editor;

import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;

/** Checks a document off the UI thread whenever typing pauses, and publishes what it finds. */
public final class LiveCheck extends AbstractReconciler {
    private static final int PAUSE_MILLIS = 150;

    private volatile Optional<ProblemDisplay> display = Optional.empty();

    public LiveCheck() {
        setIsIncrementalReconciler(false);
        setDelay(PAUSE_MILLIS);
    }

    @Override
    protected void reconcilerDocumentChanged(IDocument document) {
        display.ifPresent(ProblemDisplay::clear);
        display = bufferOf(document).map(ProblemDisplay::of);
    }

    @Override
    protected void initialProcess() {
        process(null);
    }

    @Override
    protected void process(DirtyRegion region) {
        IDocument document = getDocument();
        if (document == null) {
            return;
        }
        String name = bufferOf(document).map(ITextFileBuffer::getFileStore).map(store -> store.getName()).orElse("");
        Analysis analysis = SourceFormat.of(name).analyse(document.get());
        if (analysis.text().equals(document.get())) {
            Analyses.publish(document, analysis);
            display.ifPresent(each -> each.show(analysis));
        }
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    /** The problems are those of the text being edited, which may be closed without saving. */
    @Override
    public void uninstall() {
        super.uninstall();
        display.ifPresent(ProblemDisplay::clear);
        display = Optional.empty();
    }

    private static Optional<ITextFileBuffer> bufferOf(IDocument document) {
        return Optional.ofNullable(document).map(FileBuffers.getTextFileBufferManager()::getTextFileBuffer);
    }
}
