package org.proofgraph.dsl.source;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Which file an {@code import} means. */
public final class ImportPaths {
    private ImportPaths() {}

    /** @throws InvalidPathException if what is written is no path */
    public static Path resolve(Path importer, String written) {
        return canonical(canonical(importer).resolveSibling(written));
    }

    /** The one path of a file, whatever links lead to it. */
    public static Path canonical(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            return file.toAbsolutePath().normalize();
        }
    }
}
