package org.proofgraph.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.proofgraph.dsl.source.SavedText;
import org.proofgraph.rewrite.TooLargeException;
import org.proofgraph.ui.ContentTypes;
import org.proofgraph.ui.problems.ProblemDisplay;

/**
 * Has a file saved in the encoding that it came in. The workbench would work one out from the text alone, and so always
 * come to UTF-8, unless the file has a setting of its own.
 */
public final class Encodings implements BufferListener {
    /** Any other setting is the user's own, and stays. */
    private static final Pattern OURS = Pattern.compile("windows-1252|UTF-16(LE|BE)?|UTF-32(LE|BE)");

    /** As the workbench names it, which takes the byte order from the mark if there is one. */
    static String nameOf(SavedText saved) {
        return saved.marked() && saved.charset().name().startsWith("UTF-16")
                ? "UTF-16"
                : saved.charset().name();
    }

    /** Brings the setting of a file up to date with its bytes. */
    public static void follow(IFile file) {
        try (InputStream contents = file.getContents(true)) {
            String setting = file.getCharset(false);
            String wanted = settingFor(SavedText.read(contents));
            if (!Objects.equals(setting, wanted)
                    && (setting == null || OURS.matcher(setting).matches())) {
                file.setCharset(wanted, null);
            }
        } catch (IOException | CoreException | TooLargeException e) {
            // The editor says what is wrong with such a file.
            return;
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {
        if (buffer instanceof ITextFileBuffer text
                && buffer.getFileStore() != null
                && ContentTypes.isSource(buffer.getFileStore().getName())) {
            ProblemDisplay.workspaceFileOf(buffer)
                    .ifPresentOrElse(
                            file -> Job.createSystem("Noting an encoding", (ICoreRunnable) monitor -> follow(file))
                                    .schedule(),
                            () -> followOutside(text));
        }
    }

    private static void followOutside(ITextFileBuffer buffer) {
        try (InputStream contents = buffer.getFileStore().openInputStream(EFS.NONE, null)) {
            Optional.ofNullable(settingFor(SavedText.read(contents))).ifPresent(buffer::setEncoding);
        } catch (IOException | CoreException | TooLargeException e) {
            // As above.
            return;
        }
    }

    /** Null for none. */
    private static String settingFor(SavedText saved) {
        return saved.charset().equals(StandardCharsets.UTF_8) ? null : nameOf(saved);
    }
}
