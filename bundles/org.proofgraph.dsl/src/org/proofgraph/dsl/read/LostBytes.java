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
final class LostBytes {
    private static final char REPLACEMENT = '\uFFFD';

    private LostBytes() {}

    /** A problem that stands for the whole text, as long as that has such a sign and its file still has the bytes. */
    static Optional<Declaration> refusal(String text, Optional<Path> file) {
        int at = text.indexOf(REPLACEMENT);
        return file.filter(any -> at >= 0)
                .flatMap(LostBytes::cause)
                .map(cause -> Findings.refusing(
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
