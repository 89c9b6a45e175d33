package org.proofgraph.dsl.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.SavedText;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.ProblemCode;

/** Notices that an editor has put U+FFFD for bytes of a file that it could not read, which saving would destroy. */
final class UndecodedBytes {
    private static final char REPLACEMENT = '\uFFFD';

    private UndecodedBytes() {}

    /** Refuses the whole text while it has a U+FFFD and its file has bytes that cannot be decoded. */
    static Optional<Declaration> refusal(String text, Optional<Path> file) {
        int at = text.indexOf(REPLACEMENT);
        if (at < 0) {
            return Optional.empty();
        }
        return file.flatMap(UndecodedBytes::cause)
                .map(cause -> DeclarationBuilder.refusing(
                        text,
                        new Problem(
                                ProblemCode.SYNTAX,
                                "retype each " + REPLACEMENT
                                        + " before you save, or what it stands for is lost: on disk, " + cause,
                                new Span(at, at + 1))));
    }

    private static Optional<String> cause(Path file) {
        try {
            SavedText.read(file);
            return Optional.empty();
        } catch (SavedText.EncodingException e) {
            return Optional.of(e.getMessage());
        } catch (IOException e) {
            // A file that is not there has nothing to lose.
            return Optional.empty();
        }
    }
}
