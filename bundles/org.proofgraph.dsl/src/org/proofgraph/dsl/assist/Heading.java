package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.proof.ProofStructure;

/**
 * What an outline shows of a declaration.
 *
 * @param name for an import, its path
 * @param kind the words before its name, such as "linear term"
 * @param summary the sequent that it proves or claims, or what else it is about; may be empty
 * @param unfinished whether holes are all that is wrong with it
 */
public record Heading(String name, String kind, String summary, Declaration.Status status, boolean unfinished) {
    /** @param text of the declaration's file */
    public static Heading of(String text, Declaration declaration) {
        int start = declaration.span().start();
        if (declaration.name().isEmpty()) {
            List<Token> tokens = Tokens.significant(declaration.span().in(text));
            boolean isImport = tokens.size() > 1 && tokens.get(0).is("import");
            return new Heading(
                    isImport ? tokens.get(1).text() : "", isImport ? "import" : "", "", declaration.status(), false);
        }
        String kind = Tokens.of(text.substring(
                        start, Math.max(start, declaration.nameSpan().start())))
                .stream()
                .filter(token -> token.category() == Token.Category.KEYWORD)
                .map(Token::text)
                .collect(Collectors.joining(" "));
        return new Heading(
                declaration.name(),
                kind,
                summary(declaration).orElse(""),
                declaration.status(),
                declaration.isUnfinished());
    }

    /** The status in words, or nothing if it is valid. */
    public String remark() {
        if (unfinished) {
            return "to do";
        }
        return status == Declaration.Status.VALID
                ? ""
                : status.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static Optional<String> summary(Declaration declaration) {
        Optional<NetSignature> signature = declaration
                .drawing()
                .flatMap(ProofStructure::signature)
                .or(() -> declaration
                        .as(Definition.OfRule.class)
                        .flatMap(own -> own.rule().signature()))
                .or(() -> declaration.as(Definition.OfStrategy.class).flatMap(Definition.OfStrategy::signature));
        return signature
                .map(NetSignature::name)
                .or(() -> declaration.as(Definition.OfScript.class).map(Definition::sort))
                .or(() -> declaration.as(Definition.OfSignature.class).map(own -> Wording.of(own.signature())))
                .or(() -> declaration
                        .proof()
                        .flatMap(Proof::sequent)
                        .or(() -> declaration
                                .drawing()
                                .flatMap(drawing -> drawing.statement().sequent()))
                        .map(Wording::of));
    }
}
