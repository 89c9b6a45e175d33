package org.proofgraph.dsl.assist;

import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.read.ProofReader;
import org.proofgraph.dsl.read.TermTypes;
import org.proofgraph.dsl.scoping.LinkedDeclaration;
import org.proofgraph.dsl.scoping.Stubs;
import org.proofgraph.dsl.scoping.VisibleDeclarations;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.DeclarationChunk;
import org.proofgraph.dsl.syntax.RecoveringParser;
import org.proofgraph.dsl.syntax.SyntaxTree;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.logic.proof.Citable;

/**
 * The declaration that a service is asked about, linked to what checking has made of those above it.
 *
 * @param text the one that its places are in: that of the analysis, or one with the declaration changed
 */
record CurrentDeclaration(Analysis analysis, String text, Scope scope, LinkedDeclaration linked) {
    /** The last that starts at or before an offset. It recurses on the depth of the text. */
    static Optional<CurrentDeclaration> at(Analysis analysis, String text, int offset) {
        List<DeclarationChunk> before =
                new Span(0, offset + 1).startingIn(DeclarationChunk.split(text), DeclarationChunk::span);
        if (before.isEmpty()) {
            return Optional.empty();
        }
        DeclarationChunk chunk = before.get(before.size() - 1);
        Scope scope = analysis.scopeAt(chunk.span().start());
        return Optional.of(new CurrentDeclaration(
                analysis,
                text,
                scope,
                new LinkedDeclaration(RecoveringParser.parse(chunk, text), VisibleDeclarations.checked(scope))));
    }

    SyntaxTree tree() {
        return linked.tree();
    }

    DeclarationSyntax root() {
        return linked.root();
    }

    List<Token> tokens() {
        return tree().chunk().tokens();
    }

    Span span() {
        return tree().chunk().span();
    }

    /** What checking would make of another text in its place. */
    Declaration reread(String replacement) {
        return ProofReader.reread(analysis, analysis.at(span().start()).orElseThrow(), replacement);
    }

    /** Empty unless it is a typed term of moderate length. */
    Optional<TermTypes> types() {
        return TermTypes.of(tree(), scope);
    }

    /** The valid lemma or axiom that a link leads to, if it can be used here. A typed declaration needs a typed one. */
    Optional<Citable> citable(Named target) {
        boolean untyped = root() instanceof MarkedDeclaration marked && marked.isUntyped();
        return Stubs.meaning(target, Declaration.class)
                .flatMap(Declaration::citable)
                .filter(cited -> untyped || cited.sequent().isPresent());
    }
}
