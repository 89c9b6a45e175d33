package org.proofgraph.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** The files that URIs stand for. */
final class Uris {
    private Uris() {}

    /** Empty if it is no local file, as for a text that has never been saved. */
    static Optional<Path> fileOf(String uri) {
        try {
            // Some editors leave letters beyond ASCII unescaped.
            return Optional.of(URI.create(URI.create(uri).toASCIIString()))
                    .filter(parsed -> "file".equalsIgnoreCase(parsed.getScheme()))
                    .map(Path::of);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
