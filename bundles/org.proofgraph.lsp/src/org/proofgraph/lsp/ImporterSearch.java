package org.proofgraph.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.SavedText;
import org.proofgraph.graph.TooLargeException;

/** Finds the files that may import a document, and so may be broken by a renaming in it. */
final class ImporterSearch {
    private ImporterSearch() {}

    /** Those that are open, as they are; and as they are saved, those beside it or anywhere in the workspace. */
    static List<Analysis> around(Document document, List<Document> open, List<Path> workspace) {
        Stream<Path> beside = document.file().map(Path::getParent).stream().flatMap(ImporterSearch::entries);
        Stream<Document> closed = Stream.concat(beside, workspace.stream().flatMap(ImporterSearch::below))
                .filter(file -> file.toString().endsWith(".proof") && Files.isRegularFile(file))
                .distinct()
                .filter(file -> open.stream().noneMatch(each -> each.isOf(file)))
                .flatMap(file -> read(file).stream());
        return Stream.concat(open.stream(), closed)
                .filter(other -> other.mayImport() && !other.uri().equals(document.uri()))
                .map(Document::analysis)
                .toList();
    }

    /** Hidden folders, and links to folders, are not entered. */
    private static Stream<Path> below(Path folder) {
        return entries(folder)
                .flatMap(entry -> Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                                && !String.valueOf(entry.getFileName()).startsWith(".")
                        ? below(entry)
                        : Stream.of(entry));
    }

    private static Stream<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList().stream();
        } catch (IOException | UncheckedIOException e) {
            return Stream.empty();
        }
    }

    private static Optional<Document> read(Path file) {
        try {
            return Optional.of(Document.saved(file, SavedText.read(file).text()));
        } catch (IOException | TooLargeException e) {
            return Optional.empty();
        }
    }
}
