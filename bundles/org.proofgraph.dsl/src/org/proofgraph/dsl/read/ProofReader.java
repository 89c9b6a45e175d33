package org.proofgraph.dsl.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.ProofDeclaration;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.syntax.Chunk;
import org.proofgraph.dsl.syntax.Parser;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.Lemma;
import org.proofgraph.logic.walk.DeepStack;

/** Reads the proof language. */
public final class ProofReader {
    private final String text;
    private final Map<String, Optional<Lemma>> earlier = new HashMap<>();
    private final Set<String> allNames = new HashSet<>();

    private ProofReader(String text) {
        this.text = text;
    }

    static List<Declaration> read(String text) {
        ProofReader reader = new ProofReader(text);
        List<Chunk> chunks = Chunk.split(text);
        chunks.forEach(chunk -> chunk.name().map(Token::text).ifPresent(reader.allNames::add));
        List<Declaration> declarations = new ArrayList<>();
        chunks.forEach(chunk -> declarations.add(reader.read(chunk)));
        return declarations;
    }

    /**
     * What a declaration would be with another text, without reading the rest of its file again.
     *
     * @return has places that count from the start of the new text
     */
    public static Declaration reread(Analysis analysis, Declaration declaration, String replacement) {
        ProofReader reader = new ProofReader(replacement);
        analysis.declarations().stream().takeWhile(each -> each != declaration).forEach(reader::remember);
        List<Token> tokens = Tokens.significant(replacement);
        return DeepStack.call(() -> reader.read(new Chunk(tokens)));
    }

    private void remember(Declaration declaration) {
        earlier.putIfAbsent(declaration.name(), declaration.proof().map(proof -> new Lemma(declaration.name(), proof)));
    }

    private Declaration read(Chunk chunk) {
        String name = chunk.name().map(Token::text).orElse("");
        Findings findings = new Findings(name, chunk.span(), chunk.name().orElse(chunk.tokens().get(0)).span());
        Declaration declaration = findings.after(() -> {
            Parser.Result result = Parser.parse(chunk, text);
            if (result instanceof Parser.Failed failed) {
                findings.report(failed.problem().code(), failed.problem().message(), failed.problem().span());
            } else if (result instanceof Parser.Parsed parsed) {
                elaborate(parsed.syntax(), new Context(findings, earlier, allNames, chunk.span().start()));
                if (earlier.containsKey(name)) {
                    findings.report(ProblemCode.DUPLICATE_NAME, "there is already a declaration named '" + name + "'",
                            findings.nameSpan());
                }
            }
        });
        remember(declaration);
        return declaration;
    }

    private static void elaborate(DeclarationSyntax syntax, Context context) {
        if (syntax instanceof ProofDeclaration proof) {
            new DerivationElaborator(context).elaborate(proof);
        } else if (syntax instanceof MarkedDeclaration marked && marked.getTerm() != null) {
            new TermElaborator(context).elaborate(marked);
        } else {
            new GraphElaborator(context).elaborate((MarkedDeclaration) syntax);
        }
    }
}
