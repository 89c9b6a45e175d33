package org.proofgraph.dsl.assist;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.logic.formula.Sequent;
import org.proofgraph.logic.proof.Proof;

/**
 * What an outline shows of a declaration.
 *
 * @param kind the words before its name, such as "linear term"
 * @param sequent what it proves or claims; empty if it is untyped, or claims none
 */
public record Heading(String name, String kind, String sequent, Declaration.Status status) {

    public static Heading of(Analysis analysis, Declaration declaration) {
        int start = declaration.span().start();
        String kind = Tokens.of(analysis.text().substring(start, Math.max(start, declaration.nameSpan().start())))
                .stream()
                .filter(token -> token.category() == Token.Category.KEYWORD).map(Token::text)
                .collect(Collectors.joining(" "));
        Optional<Sequent> sequent = declaration.proof().flatMap(Proof::sequent)
                .or(() -> declaration.drawing().flatMap(drawing -> drawing.statement().sequent()));
        return new Heading(declaration.name(), kind, sequent.map(Wording::of).orElse(""), declaration.status());
    }

    /** The status in words, or nothing if it is valid. */
    public String remark() {
        return status == Declaration.Status.VALID ? "" : status.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
