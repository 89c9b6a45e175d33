package org.proofgraph.ui.recovery;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.proofgraph.export.AtomicFile;

/**
 * The unsaved text of a file. It is kept among the metadata of the workspace, below a line with the address and the
 * basis.
 *
 * @param basis the {@link #stamp} of the file that the text is an edit of; empty if that had changed already
 */
public record Backup(URI file, String basis, String text) {
    private static final String EXTENSION = ".unsaved";

    /** Reads every backup. One that cannot be read is logged, and left where it is. */
    public static List<Backup> all() throws IOException {
        List<Backup> backups = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder(), "*" + EXTENSION)) {
            for (Path entry : entries) {
                String[] parts = new String(Files.readAllBytes(entry), StandardCharsets.UTF_8).split("\n", 2);
                try {
                    String[] head = parts[0].split(" ", 2);
                    backups.add(new Backup(new URI(head[0]), second(head), second(parts)));
                } catch (URISyntaxException e) {
                    ILog.of(Backup.class).error("Could not read " + entry, e);
                }
            }
        }
        return backups;
    }

    /** A value that changes when the file does. It is empty if the file is missing. */
    public static String stamp(URI file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(Path.of(file), BasicFileAttributes.class);
            return attributes.lastModifiedTime() + " " + attributes.size();
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException e) {
            return "";
        }
    }

    /** Whether the file is still the one that was being edited, so that saving the text over it loses nothing. */
    boolean fitsItsFile() {
        return !basis.isEmpty() && basis.equals(stamp(file));
    }

    static void delete(URI file) throws IOException {
        Files.deleteIfExists(placeOf(file));
    }

    public void write() throws IOException {
        AtomicFile.write(placeOf(file), (file + " " + basis + "\n" + text).getBytes(StandardCharsets.UTF_8));
    }

    private static String second(String[] parts) {
        return parts.length > 1 ? parts[1] : "";
    }

    private static Path placeOf(URI file) {
        return folder().resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + EXTENSION);
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Backup.class)).toPath();
    }
}
