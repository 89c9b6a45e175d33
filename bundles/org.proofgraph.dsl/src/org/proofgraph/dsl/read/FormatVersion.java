package org.proofgraph.dsl.read;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.ProblemCode;

/** The version of the proof language. A file may state it in a comment on its first line; one that does not has 1. */
final class FormatVersion {
    private static final int CURRENT = 1;
    private static final Pattern STATED = Pattern.compile("\uFEFF?//\\h*proofgraph\\h+format\\h+0*(\\d{1,9})\\b");

    private FormatVersion() {}

    /** A problem that stands for the whole text, if that is of a later version. */
    static Optional<Declaration> refusal(String text) {
        Matcher stated = STATED.matcher(text);
        if (!stated.lookingAt() || Integer.parseInt(stated.group(1)) <= CURRENT) {
            return Optional.empty();
        }
        return Optional.of(DeclarationBuilder.refusing(
                text,
                new Problem(
                        ProblemCode.SYNTAX,
                        "the file has format version " + stated.group(1) + ", and needs a newer Proofgraph",
                        new Span(0, stated.end()))));
    }
}
