package org.proofgraph.ui.recovery;

import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.proofgraph.ui.ContentTypes;
import org.proofgraph.ui.files.BufferListener;

/** Keeps a {@link Backup} of each of our files while it has unsaved changes. Saving or discarding them deletes it. */
final class Backups implements BufferListener {
    private static final long DELAY_MILLIS = 300;

    private final Map<IFileBuffer, BackupJob> jobs = new ConcurrentHashMap<>();

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {
        if (!isDirty) {
            bufferDisposed(buffer);
        } else if (buffer instanceof ITextFileBuffer text && ContentTypes.isSource(text)) {
            jobs.computeIfAbsent(buffer, any -> new BackupJob(text)).start();
        }
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        Optional.ofNullable(jobs.remove(buffer)).ifPresent(BackupJob::stop);
    }

    private static final class BackupJob extends Job implements IDocumentListener {
        private final IFileBuffer buffer;
        private final IDocument document;
        private final URI file;
        private boolean stopped;

        BackupJob(ITextFileBuffer buffer) {
            super("Backing up unsaved changes");
            this.buffer = buffer;
            this.document = buffer.getDocument();
            this.file = buffer.getFileStore().toURI();
            setSystem(true);
        }

        void start() {
            document.addDocumentListener(this);
            schedule(DELAY_MILLIS);
        }

        synchronized void stop() {
            stopped = true;
            document.removeDocumentListener(this);
            try {
                Backup.delete(file);
            } catch (IOException e) {
                ILog.of(Backups.class).error("Could not delete the backup of " + file, e);
            }
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the result is kept.
        }

        /** A job that is waiting already is not put off, so steady typing is backed up too. */
        @Override
        public void documentChanged(DocumentEvent event) {
            schedule(DELAY_MILLIS);
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                String stamp = Backup.stamp(file);
                keep(new Backup(file, buffer.isSynchronized() ? stamp : "", document.get()));
                return Status.OK_STATUS;
            } catch (IOException e) {
                return Status.warning("Could not back up " + file, e);
            }
        }

        private synchronized void keep(Backup backup) throws IOException {
            if (!stopped) {
                backup.write();
            }
        }
    }
}
