package org.proofgraph.dsl.assist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.Symbol;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.syntax.Token;

/** Another file, which imports the one at hand. A renaming does not change it, and so must not matter to it. */
final class Importer {
    private final Analysis analysis;
    private final Path imported;
    private final Bindings bindings;

    private Importer(Analysis analysis, Path imported) {
        this.analysis = analysis;
        this.imported = imported;
        this.bindings = new Bindings(analysis);
    }

    /** Empty if it does not import that file, directly or not. */
    static Optional<Importer> of(Analysis other, Path file) {
        return other.importedTexts().keySet().stream()
                .filter(read -> isSame(read, file))
                .findFirst()
                .map(read -> new Importer(other, read));
    }

    /** It goes by names and not by places, since it has read the file as it was saved. */
    boolean uses(Symbol symbol, Survey home) {
        Optional<String> owner = home.chunk().name().map(Token::text);
        boolean named = bindings.all().stream()
                .flatMap(each -> each.symbol().stream())
                .filter(used -> used.file().equals(Optional.of(imported))
                        && used.sort() == symbol.sort()
                        && used.name().equals(symbol.name()))
                .anyMatch(used ->
                        bindings.homeOf(used).chunk().name().map(Token::text).equals(owner));
        // The names that are made up for nodes depend on those that are written.
        return named
                || symbol.sort() != Symbol.Sort.WIRE
                        && owner.map(bindings::madeUpNodes)
                                .filter(nodes -> !nodes.isEmpty())
                                .isPresent();
    }

    /** Whether a name that it imports could change the meaning of anything in it. */
    boolean has(String name) {
        return bindings.declares(name)
                || bindings.all().stream()
                        .anyMatch(
                                each -> each.slot() != Slot.ATOM && each.name().equals(name));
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
