package org.proofgraph.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.proofgraph.dsl.source.SavedText;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.ui.ContentTypes;

/**
 * Has a file saved in the encoding that it came in. The workbench would work one out from the text alone, and so always
 * come to UTF-8, unless the file has a setting of its own. That setting has then to follow the bytes on disk.
 */
public final class Encodings implements BufferListener {
    /** The encodings that this class sets. Any other setting is the user's own, and stays. */
    private static final Pattern OURS =
            Pattern.compile("windows-1252|UTF-8|UTF-16(LE|BE)?|UTF-32(LE|BE)|x-UTF-16LE-BOM");

    /** The workbench's name for an encoding. It takes the byte order from the mark if there is one. */
    static String nameOf(SavedText saved) {
        return saved.marked() && saved.charset().name().startsWith("UTF-16")
                ? "UTF-16"
                : saved.charset().name();
    }

    /** Brings the setting of a file up to date with its bytes. Returns whether it had a wrong one. */
    public static boolean follow(IFile file) {
        try (InputStream contents = file.getContents(true)) {
            String setting = file.getCharset(false);
            String wanted = nameOf(SavedText.read(contents));
            if (wanted.equals(Objects.requireNonNullElse(setting, "UTF-8"))
                    || setting != null && !OURS.matcher(setting).matches()) {
                return false;
            }
            file.setCharset("UTF-8".equals(wanted) ? null : wanted, null);
            return setting != null;
        } catch (IOException | CoreException | TooLargeException e) {
            // The editor says what is wrong with such a file.
            return false;
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text && ContentTypes.isSource(text)) {
            // Changing a setting of the workspace takes a lock, which the thread of this event may not have.
            Optional.ofNullable(buffer.getLocation())
                    .map(FileBuffers::getWorkspaceFileAtLocation)
                    .ifPresentOrElse(
                            file -> Job.createSystem("Noting an encoding", (ICoreRunnable)
                                            monitor -> rereadIf(follow(file), text))
                                    .schedule(),
                            () -> rereadIf(followOutside(text), text));
        }
    }

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {
        bufferCreated(buffer);
    }

    /** Outside the workspace, the workbench would write any UTF-16 with a mark as big-endian. */
    private static boolean followOutside(ITextFileBuffer buffer) {
        try (InputStream contents = buffer.getFileStore().openInputStream(EFS.NONE, null)) {
            SavedText saved = SavedText.read(contents);
            String setting = Objects.requireNonNullElse(buffer.getEncoding(), "UTF-8");
            String wanted = saved.marked() && saved.charset().equals(StandardCharsets.UTF_16LE)
                    ? "x-UTF-16LE-BOM"
                    : nameOf(saved);
            boolean ours = OURS.matcher(setting).matches();
            if (ours && !("UTF-8".equals(wanted) && wanted.equals(setting))) {
                buffer.setEncoding(wanted);
            }
            return ours
                    && !wanted.equals(setting)
                    && !saved.text().equals(buffer.getDocument().get());
        } catch (IOException | CoreException | TooLargeException e) {
            return false;
        }
    }

    private static void rereadIf(boolean misread, ITextFileBuffer buffer) {
        if (misread) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> reread(buffer));
        }
    }

    private static void reread(ITextFileBuffer buffer) {
        try {
            if (!buffer.isDirty() && buffer.getDocument() != null) {
                buffer.revert(null);
            }
        } catch (CoreException e) {
            ILog.of(Encodings.class).log(e.getStatus());
        }
    }
}
