package org.proofgraph.dsl.assist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.proofgraph.dsl.scoping.NameRole;
import org.proofgraph.dsl.source.Analysis;

/** Another file, which imports the one at hand. A renaming does not change it, and so must not matter to it. */
final class ImportingFile {
    private final Analysis analysis;
    private final Path imported;
    private final LinkedText text;

    private ImportingFile(Analysis analysis, Path imported) {
        this.analysis = analysis;
        this.imported = imported;
        this.text = LinkedText.of(analysis);
    }

    /** Empty if it does not import that file, directly or not. */
    static Optional<ImportingFile> of(Analysis other, Path file) {
        return other.importedTexts().keySet().stream()
                .filter(read -> isSame(read, file))
                .findFirst()
                .map(read -> new ImportingFile(other, read));
    }

    /** It goes by names and not by places, since it has read the file as it was saved. */
    boolean uses(Symbol symbol) {
        String owner = symbol.home().root().getName();
        boolean named = !text.mentions(
                        symbol.name(),
                        used -> used.file().equals(Optional.of(imported))
                                && used.sort() == symbol.sort()
                                && Objects.equals(used.home().root().getName(), owner))
                .isEmpty();
        // The names that are generated for nodes depend on those that are written.
        return named
                || symbol.sort() != Symbol.Sort.WIRE
                        && owner != null
                        && !text.generatedNodes(owner).isEmpty();
    }

    /**
     * Whether a name that it imports could change the meaning of anything in it. Only a connective can hide an atom.
     */
    boolean has(String name, boolean asAtom) {
        return text.declares(name)
                || text.having(name)
                        .anyMatch(declaration -> declaration.tree().names().stream()
                                .anyMatch(each -> each.name().equals(name)
                                        && (asAtom || declaration.roleOf(each) != NameRole.ATOM)));
    }

    /** The subject of a sentence. */
    String describe() {
        return analysis.file().map(Path::getFileName).orElseThrow() + ", which imports this file,";
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException e) {
            return false;
        }
    }
}
