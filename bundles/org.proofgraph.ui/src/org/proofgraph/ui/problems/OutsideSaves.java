package org.proofgraph.ui.problems;

import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.runtime.IPath;
import org.proofgraph.ui.ContentTypes;

/** Hears of the open {@code .proof} files that are outside the workspace, and so are in no resource delta. */
record OutsideSaves(Runnable onSave) implements IFileBufferListener {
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

    // The other events leave the file as it is.

    @Override
    public void bufferDisposed(IFileBuffer buffer) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
