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
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.syntax.Chunk;
import org.proofgraph.dsl.syntax.Parser;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.proof.Lemma;

/** Reads the proof language. */
final class ProofReader {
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
        earlier.putIfAbsent(name, declaration.proof().map(proof -> new Lemma(name, proof)));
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
