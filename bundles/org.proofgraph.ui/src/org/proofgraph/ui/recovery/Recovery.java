package org.proofgraph.ui.recovery;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.proofgraph.ui.ContentTypes;
import org.proofgraph.ui.Projects;
import org.proofgraph.ui.files.BufferListener;
import org.proofgraph.ui.files.Encodings;

/**
 * At start-up, installs the listeners for encodings and backups, and restores the unsaved work of a workbench that was
 * killed.
 */
public final class Recovery implements IStartup {
    private static final String PROJECT = "Recovered";

    @Override
    public void earlyStartup() {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        BufferListener encodings = new Encodings();
        BufferListener backups = new Backups();
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            List<Backup> found = read();
            Stream.of(encodings, backups).forEach(buffers::addFileBufferListener);
            Stream.concat(Stream.of(buffers.getFileBuffers()), Stream.of(buffers.getFileStoreFileBuffers()))
                    .forEach(open -> {
                        encodings.bufferCreated(open);
                        backups.dirtyStateChanged(open, open.isDirty());
                    });
            new OutsideChanges(PlatformUI.getWorkbench()).run();
            IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
            List<String> news = restore(found, window.getActivePage());
            if (!news.isEmpty()) {
                MessageDialog.openInformation(
                        window.getShell(),
                        "Unsaved Work Recovered",
                        "Proofgraph did not close normally.\n\n" + String.join("\n\n", news));
            }
        });
    }

    /** Opens each text in an editor. Returns what to tell the user of each. */
    public static List<String> restore(List<Backup> backups, IWorkbenchPage page) {
        List<String> news = new ArrayList<>();
        for (Backup backup : backups) {
            try {
                if (backup.fitsItsFile()) {
                    asEdit(backup, page).ifPresent(news::add);
                } else {
                    news.add(asCopy(backup, page));
                }
            } catch (CoreException | IOException e) {
                ILog.of(Recovery.class).error("Could not recover " + backup.file(), e);
            }
        }
        return news;
    }

    private static Optional<String> asEdit(Backup backup, IWorkbenchPage page) throws CoreException, IOException {
        IEditorPart editor = IDE.openEditor(page, backup.file(), ContentTypes.TEXT_EDITOR, true);
        ITextViewer viewer = editor.getAdapter(ITextViewer.class);
        if (viewer == null || viewer.getDocument() == null) {
            throw new IOException("The file does not open");
        } else if (viewer.getDocument().get().equals(backup.text())) {
            Backup.delete(backup.file());
            return Optional.empty();
        }
        viewer.getDocument().set(backup.text());
        return Optional.of("Your unsaved changes to " + editor.getTitle()
                + " are back in the editor. Save to keep them, or undo to see what is on disk.");
    }

    private static String asCopy(Backup backup, IWorkbenchPage page) throws CoreException, IOException {
        String name = URIUtil.lastSegment(backup.file());
        IFile copy = freeFile(name);
        copy.create(backup.text().getBytes(StandardCharsets.UTF_8), false, false, null);
        // Or the workspace would forget a new project if it were killed again.
        copy.getWorkspace().save(false, null);
        Backup.delete(backup.file());
        IDE.openEditor(page, copy, ContentTypes.TEXT_EDITOR);
        return name
                + (Backup.stamp(backup.file()).isEmpty() ? " has gone." : " has changed on disk, and is left as it is.")
                + " Your unsaved text is in " + copy.getFullPath().makeRelative() + ".";
    }

    private static IFile freeFile(String name) throws CoreException {
        IProject project =
                Projects.open(ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT));
        return Stream.iterate(name, each -> "_" + each)
                .map(project::getFile)
                .filter(each -> !each.exists())
                .findFirst()
                .orElseThrow();
    }

    private static List<Backup> read() {
        try {
            return Backup.all();
        } catch (IOException e) {
            ILog.of(Recovery.class).error("Could not look for unsaved work", e);
            return List.of();
        }
    }
}
