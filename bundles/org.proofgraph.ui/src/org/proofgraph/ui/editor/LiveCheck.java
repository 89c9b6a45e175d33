package org.proofgraph.ui.editor;

import java.util.Optional;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.ui.problems.ProblemDisplay;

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
        display.ifPresent(ProblemDisplay::close);
        display = Checking.bufferOf(document).map(ProblemDisplay::of);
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
        Optional<ProblemDisplay> target = display;
        Analysis analysis = Checking.ifDone(document).orElseGet(() -> Checking.analyse(document));
        if (document == getDocument() && analysis.text().equals(document.get())) {
            Analyses.publish(document, analysis);
            target.ifPresent(each -> each.show(analysis));
        }
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    @Override
    public void uninstall() {
        super.uninstall();
        display.ifPresent(ProblemDisplay::close);
        display = Optional.empty();
    }
}
