package org.proofgraph.dsl.syntax;

import com.google.inject.Injector;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.proofgraph.dsl.ProofStandaloneSetup;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.FormulaSyntax;
import org.proofgraph.dsl.ast.ProofFile;
import org.proofgraph.dsl.services.ProofGrammarAccess;
import org.proofgraph.dsl.source.Problem;

/** The Xtext parser, a declaration at a time. It recurses on the depth of its input. */
public final class Parser {
    private static final Injector INJECTOR = new ProofStandaloneSetup().createInjectorAndDoEMFRegistration();
    private static final IParser PARSER = INJECTOR.getInstance(IParser.class);

    /** A declaration, or why there is none. */
    public sealed interface Result {}

    /** @param syntax has offsets that count from the start of its chunk */
    public record Parsed(DeclarationSyntax syntax) implements Result {}

    /** The first syntax error. */
    public record Failed(Problem problem) implements Result {}

    private Parser() {}

    public static Result parse(Chunk chunk, String text) {
        IParseResult result = PARSER.parse(reader(chunk.span().in(text)));
        // The parser takes a token that the end of the text cuts short, such as an open comment, for that end.
        IntStream invalid = chunk.tokens().stream()
                .filter(token -> token.category() == Token.Category.INVALID)
                .mapToInt(token -> token.span().start() - chunk.span().start());
        OptionalInt error = IntStream.concat(invalid, ErrorLocator.firstError(result).stream())
                .min();
        if (error.isPresent()) {
            return new Failed(SyntaxErrors.explain(chunk, text, error.getAsInt()));
        }
        List<DeclarationSyntax> declarations = ((ProofFile) result.getRootASTElement()).getDeclarations();
        if (declarations.size() > 1) {
            return new Failed(SyntaxErrors.explain(
                    chunk, text, NodeModelUtils.getNode(declarations.get(1)).getOffset()));
        }
        return new Parsed(declarations.get(0));
    }

    public static Optional<FormulaSyntax> parseFormula(String text) {
        ParserRule rule = INJECTOR.getInstance(ProofGrammarAccess.class).getFormulaSyntaxRule();
        IParseResult result = PARSER.parse(rule, reader(text));
        return result.hasSyntaxErrors()
                ? Optional.empty()
                : Optional.ofNullable((FormulaSyntax) result.getRootASTElement());
    }

    /** Whether some continuation of the text would parse. */
    static boolean isViablePrefix(String text) {
        return ErrorLocator.firstError(PARSER.parse(reader(text))).orElse(ErrorLocator.END) == ErrorLocator.END;
    }

    private static Reader reader(String text) {
        return new StringReader(Lookalikes.plain(text));
    }
}
