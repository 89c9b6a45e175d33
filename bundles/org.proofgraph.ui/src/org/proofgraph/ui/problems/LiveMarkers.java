package org.proofgraph.ui.problems;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.proofgraph.dsl.source.Analysis;

/** While a file is open, its markers are those of the text in the editor, saved or not. */
final class LiveMarkers implements ProblemDisplay {
    private static final Set<LiveMarkers> OPEN = ConcurrentHashMap.newKeySet();

    private final IFile file;

    private LiveMarkers(IFile file) {
        this.file = file;
    }

    static LiveMarkers open(IFile file) {
        LiveMarkers markers = new LiveMarkers(file);
        OPEN.add(markers);
        ProofNature.addSoon(file.getProject());
        return markers;
    }

    /** Whether a file is open, so that its markers are an editor's to keep. */
    static boolean cover(IFile file) {
        return OPEN.stream().anyMatch(markers -> markers.file.equals(file));
    }

    @Override
    public void show(Analysis analysis) {
        ProblemMarkers.replace(file, analysis, () -> OPEN.contains(this));
    }

    /** The text may be closed without saving, so the file is checked afresh. */
    @Override
    public void close() {
        OPEN.remove(this);
        if (!PlatformUI.getWorkbench().isClosing()) {
            Job.createSystem("Checking " + file.getName(), (ICoreRunnable) monitor -> SavedFiles.mark(file))
                    .schedule();
        }
    }
}
