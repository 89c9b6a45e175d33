package org.proofgraph.dsl.syntax;

import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.FormulaSyntax;
import org.proofgraph.dsl.ast.ProofFile;
import org.proofgraph.dsl.ast.SequentSyntax;
import org.proofgraph.dsl.parser.antlr.ProofParser;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.graph.TooLargeException;
import org.proofgraph.logic.ProblemCode;

/** The Xtext parser, a declaration at a time and up to its first error. It recurses on the depth of its input. */
public final class Parser {
    private static final ProofParser PARSER = ParserModule.instanceOf(ProofParser.class);

    static {
        PARSER.setSyntaxErrorProvider(new ErrorLocator());
    }

    private Parser() {}

    /** Empty if there is a syntax error, which the listener is then told of. */
    public static Optional<SyntaxTree> parse(DeclarationChunk chunk, String text, Consumer<Problem> errors) {
        return attempt(chunk, text, offset -> errors.accept(SyntaxErrors.explain(chunk, text, offset)));
    }

    /** This is quicker than finding out what is wrong. */
    public static Optional<SyntaxTree> parseIfValid(DeclarationChunk chunk, String text) {
        return attempt(chunk, text, offset -> {});
    }

    public static Optional<FormulaSyntax> parseFormula(String text) {
        // After a turnstile, the first word of the formula cannot be taken for the keyword of a declaration.
        return parseSequent("⊢ " + text).map(SequentSyntax::getConclusion);
    }

    public static Optional<SequentSyntax> parseSequent(String text) {
        return ErrorLocator.after(
                () -> PARSER.parse(PARSER.getGrammarAccess().getSequentSyntaxRule(), reader(text)),
                result -> Optional.of((SequentSyntax) result.getRootASTElement()),
                offset -> Optional.empty());
    }

    /** Why a declaration gives no complete model. */
    static Problem firstError(DeclarationChunk chunk, String text) {
        List<Problem> errors = new ArrayList<>();
        try {
            SizeLimits.checkDeclaration(chunk.tokens().stream().map(Token::text));
            parse(chunk, text, errors::add);
            return errors.get(0);
        } catch (TooLargeException | StackOverflowError e) {
            return new Problem(ProblemCode.LIMIT, "not parsed: it is too large", chunk.span());
        }
    }

    /** Whether some continuation of the text would parse. */
    static boolean isViablePrefix(String text) {
        return ErrorLocator.after(
                () -> PARSER.parse(reader(text)), result -> true, offset -> offset == ErrorLocator.END);
    }

    private static Optional<SyntaxTree> attempt(DeclarationChunk chunk, String text, IntConsumer errorOffsets) {
        // The parser takes a token that the end of the text cuts short, such as an open comment, for that end.
        OptionalInt invalid = chunk.tokens().stream()
                .filter(token -> token.category() == Token.Category.INVALID)
                .mapToInt(token -> token.span().start() - chunk.span().start())
                .findFirst();
        IntFunction<Optional<SyntaxTree>> failure = offset -> {
            errorOffsets.accept(Math.min(offset, invalid.orElse(offset)));
            return Optional.empty();
        };
        return ErrorLocator.after(
                () -> PARSER.parse(reader(chunk.span().in(text))),
                result -> {
                    List<DeclarationSyntax> declarations = ((ProofFile) result.getRootASTElement()).getDeclarations();
                    if (invalid.isPresent()) {
                        return failure.apply(invalid.getAsInt());
                    }
                    return declarations.size() > 1
                            ? failure.apply(
                                    NodeModelUtils.getNode(declarations.get(1)).getOffset())
                            : Optional.of(new SyntaxTree(
                                    declarations.get(0), chunk, chunk.span().start(), true));
                },
                failure);
    }

    private static Reader reader(String text) {
        return new StringReader(SymbolSpellings.plain(text));
    }
}
