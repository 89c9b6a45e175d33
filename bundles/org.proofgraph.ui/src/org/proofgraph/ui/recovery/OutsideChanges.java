package org.proofgraph.ui.recovery;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.proofgraph.ui.diagram.DiagramView;
import org.proofgraph.ui.editor.DocumentChecker;

/**
 * A text editor looks at its file on disk only when it gets the focus. While the diagram has that, this lends it to the
 * editor whenever the file has changed or gone, so that it reloads, closes or asks as it always does.
 */
final class OutsideChanges implements Runnable {
    private static final int PERIOD_MILLIS = 1_000;

    private final IWorkbench workbench;
    /** A user who has chosen to keep the text is not asked again until the file changes again. */
    private final Map<IFileBuffer, Long> noticed = new WeakHashMap<>();

    OutsideChanges(IWorkbench workbench) {
        this.workbench = workbench;
    }

    @Override
    public void run() {
        if (workbench.isClosing()) {
            return;
        }
        IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
        IWorkbenchPage page = window == null ? null : window.getActivePage();
        if (page != null
                && page.getActivePart() instanceof DiagramView view
                && window.getShell() == workbench.getDisplay().getActiveShell()) {
            IEditorPart editor = page.getActiveEditor();
            if (bufferOf(editor).filter(this::isNews).isPresent()) {
                page.activate(editor);
                workbench.getDisplay().asyncExec(() -> page.activate(view));
            }
        }
        workbench.getDisplay().timerExec(PERIOD_MILLIS, this);
    }

    private boolean isNews(IFileBuffer buffer) {
        if (buffer.isSynchronized() || buffer.getFileStore() == null) {
            return false;
        }
        Long stamp = buffer.getFileStore().fetchInfo().getLastModified();
        return !stamp.equals(noticed.put(buffer, stamp));
    }

    private static Optional<ITextFileBuffer> bufferOf(IEditorPart editor) {
        return Optional.ofNullable(Adapters.adapt(editor, ITextViewer.class))
                .map(ITextViewer::getDocument)
                .flatMap(DocumentChecker::bufferOf);
    }
}
