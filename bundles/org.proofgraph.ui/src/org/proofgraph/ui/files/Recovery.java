package org.proofgraph.ui.files;

import java.io.IOException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.proofgraph.ui.ContentTypes;

/** Starts the care of our files, and gives back the unsaved work of a workbench that was killed. */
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
            List<String> names = restore(found, window.getActivePage());
            if (!names.isEmpty()) {
                MessageDialog.openInformation(
                        window.getShell(),
                        "Unsaved Work Recovered",
                        "Proofgraph did not close normally. The unsaved changes to " + String.join(", ", names)
                                + " are back in the editor. Save to keep them, or undo to see what is on disk.");
            }
        });
    }

    /** Makes each text an edit that can be undone. Returns the names of the files. */
    public static List<String> restore(List<Backup> backups, IWorkbenchPage page) {
        List<String> names = new ArrayList<>();
        for (Backup backup : backups) {
            try {
                Path file = Path.of(backup.file());
                IEditorPart editor = Files.exists(file)
                        ? IDE.openEditor(page, backup.file(), ContentTypes.TEXT_EDITOR, true)
                        : IDE.openEditor(
                                page, substitute(String.valueOf(file.getFileName())), ContentTypes.TEXT_EDITOR);
                ITextViewer viewer = editor.getAdapter(ITextViewer.class);
                if (viewer == null || viewer.getDocument() == null) {
                    throw new IOException("The file does not open");
                }
                boolean differs = !viewer.getDocument().get().equals(backup.text());
                if (differs) {
                    viewer.getDocument().set(backup.text());
                    names.add(editor.getTitle());
                }
                if (!differs || !Files.exists(file)) {
                    Backup.delete(backup.file());
                }
            } catch (CoreException | IOException | IllegalArgumentException | FileSystemNotFoundException e) {
                ILog.of(Recovery.class).error("Could not recover " + backup.file(), e);
            }
        }
        return names;
    }

    /** An empty file, for one that has gone. */
    private static IFile substitute(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        IFile file = Stream.iterate(name, each -> "_" + each)
                .map(project::getFile)
                .filter(each -> !each.exists())
                .findFirst()
                .orElseThrow();
        file.create(new byte[0], false, false, null);
        return file;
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
