package org.proofgraph.dsl.syntax;

import com.google.inject.Injector;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.proofgraph.dsl.ProofStandaloneSetup;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.FormulaSyntax;
import org.proofgraph.dsl.ast.ProofFile;
import org.proofgraph.dsl.ast.SequentSyntax;
import org.proofgraph.dsl.parser.antlr.ProofParser;
import org.proofgraph.dsl.services.ProofGrammarAccess;
import org.proofgraph.dsl.source.Problem;

/** The Xtext parser, a declaration at a time. It recurses on the depth of its input. */
public final class Parser {
    private static final Injector INJECTOR = new ProofStandaloneSetup().createInjectorAndDoEMFRegistration();
    private static final ProofParser PARSER = INJECTOR.getInstance(ProofParser.class);

    static {
        PARSER.setSyntaxErrorProvider(new ErrorLocator());
    }

    /** A declaration, or why there is none. */
    public sealed interface Result {}

    /** @param syntax has offsets that count from the start of its chunk */
    public record Parsed(DeclarationSyntax syntax) implements Result {}

    /** The first syntax error. */
    public record Failed(Problem problem) implements Result {}

    private Parser() {}

    public static Result parse(Chunk chunk, String text) {
        // The parser takes a token that the end of the text cuts short, such as an open comment, for that end.
        OptionalInt invalid = chunk.tokens().stream()
                .filter(token -> token.category() == Token.Category.INVALID)
                .mapToInt(token -> token.span().start() - chunk.span().start())
                .findFirst();
        IntFunction<Result> failure =
                offset -> new Failed(SyntaxErrors.explain(chunk, text, Math.min(offset, invalid.orElse(offset))));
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
                            : new Parsed(declarations.get(0));
                },
                failure);
    }

    public static Optional<FormulaSyntax> parseFormula(String text) {
        ParserRule rule = INJECTOR.getInstance(ProofGrammarAccess.class).getSequentSyntaxRule();
        // After a turnstile, the first word of the formula cannot be taken for the keyword of a declaration.
        return ErrorLocator.after(
                () -> PARSER.parse(rule, reader("⊢ " + text)),
                result -> Optional.of(((SequentSyntax) result.getRootASTElement()).getConclusion()),
                offset -> Optional.empty());
    }

    /** Whether some continuation of the text would parse. */
    static boolean isViablePrefix(String text) {
        return ErrorLocator.after(
                () -> PARSER.parse(reader(text)), result -> true, offset -> offset == ErrorLocator.END);
    }

    private static Reader reader(String text) {
        return new StringReader(SymbolSpellings.plain(text));
    }
}
