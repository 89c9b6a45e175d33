package org.proofgraph.ui.problems;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.ListenerList;
import org.proofgraph.ui.ContentTypes;

/** Tells when some {@code .proof} file is saved, created, moved or deleted, and so an import may be out of date. */
public final class ProofSaves {
    private static final AtomicLong COUNT = new AtomicLong();
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

    private ProofSaves() {}

    /** Listeners are called on any thread, and perhaps while the workspace is locked. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    /** It grows with each. */
    static long count() {
        return COUNT.get();
    }

    static void watch(IWorkspace workspace) {
        workspace.addResourceChangeListener(
                event -> {
                    if (changesProof(event.getDelta())) {
                        announce();
                    }
                },
                IResourceChangeEvent.POST_CHANGE);
        FileBuffers.getTextFileBufferManager().addFileBufferListener(new OutsideSaves(ProofSaves::announce));
    }

    private static void announce() {
        COUNT.incrementAndGet();
        LISTENERS.forEach(Runnable::run);
    }

    /** A change of markers is none. */
    private static boolean changesProof(IResourceDelta change) {
        if (change.getResource() instanceof IFile file) {
            return (change.getKind() != IResourceDelta.CHANGED
                            || (change.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0)
                    && ContentTypes.isProof(file.getName());
        }
        return change.getKind() == IResourceDelta.REMOVED
                || Stream.of(change.getAffectedChildren()).anyMatch(ProofSaves::changesProof);
    }
}
