package org.proofgraph.ui.files;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.proofgraph.export.AtomicFile;

/** The unsaved text of a file. It is kept among the metadata of the workspace, below a line with the address. */
public record Backup(URI file, String text) {
    private static final String EXTENSION = ".unsaved";

    /** One that cannot be read is logged, and left where it is. */
    public static List<Backup> all() throws IOException {
        List<Backup> backups = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder(), "*" + EXTENSION)) {
            for (Path entry : entries) {
                String[] parts = new String(Files.readAllBytes(entry), StandardCharsets.UTF_8).split("\n", 2);
                try {
                    backups.add(new Backup(new URI(parts[0]), parts.length > 1 ? parts[1] : ""));
                } catch (URISyntaxException e) {
                    ILog.of(Backup.class).error("Could not read " + entry, e);
                }
            }
        }
        return backups;
    }

    static void delete(URI file) throws IOException {
        Files.deleteIfExists(placeOf(file));
    }

    public void write() throws IOException {
        AtomicFile.write(placeOf(file), (file + "\n" + text).getBytes(StandardCharsets.UTF_8));
    }

    private static Path placeOf(URI file) {
        return folder().resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + EXTENSION);
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Backup.class)).toPath();
    }
}
