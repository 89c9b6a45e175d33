package org.proofgraph.ui.problems;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.proofgraph.ui.ContentTypes;
import org.proofgraph.ui.files.BufferListener;

/** Hears of the open {@code .proof} files that are outside the workspace, and so are in no resource delta. */
record OutsideSaves(Runnable onSave) implements BufferListener {
    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
        if (!isDirty) {
            saved(buffer);
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        saved(buffer);
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        saved(buffer);
    }

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {
        saved(buffer);
    }

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {
        saved(buffer);
    }

    private void saved(IFileBuffer buffer) {
        if (buffer.getFileStore() != null
                && ContentTypes.isProof(buffer.getFileStore().getName())
                && ProblemDisplay.workspaceFileOf(buffer).isEmpty()) {
            onSave.run();
        }
    }
}
