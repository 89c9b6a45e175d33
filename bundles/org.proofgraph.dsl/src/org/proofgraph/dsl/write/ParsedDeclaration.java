package org.proofgraph.dsl.write;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.PositionSyntax;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.DeclarationChunk;
import org.proofgraph.dsl.syntax.Parser;
import org.proofgraph.dsl.syntax.SyntaxTree;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.logic.walk.DeepStack;

/** The text of one declaration that parses, and where its parts are. */
record ParsedDeclaration(String text, SyntaxTree tree) {

    static ParsedDeclaration of(String text) {
        List<Token> tokens = Tokens.significant(text);
        return DeepStack.call(() -> Parser.parseIfValid(new DeclarationChunk(tokens), text))
                .map(tree -> new ParsedDeclaration(text, tree))
                .orElseThrow(() -> new IllegalArgumentException("Not a declaration: " + text));
    }

    /** Its cross-references are not set. */
    DeclarationSyntax syntax() {
        return tree.root();
    }

    List<Token> tokens() {
        return tree.chunk().tokens();
    }

    String name() {
        return syntax().getName();
    }

    Form form() {
        if (syntax() instanceof MarkedDeclaration marked) {
            return marked.getTerm() == null ? Form.GRAPH : Form.TERM;
        }
        return syntax() instanceof NetDeclaration ? Form.GRAPH : Form.PROOF;
    }

    Span span(EObject element) {
        return tree.span(element);
    }

    /** @param position null if the element ends with none */
    Span withoutPosition(EObject element, PositionSyntax position) {
        return position == null
                ? span(element)
                : new Span(span(element).start(), endBefore(span(position).start()));
    }

    /** The first token that is one of these. */
    Span first(String... texts) {
        return tokens().stream()
                .filter(token -> token.is(texts))
                .findFirst()
                .orElseThrow()
                .span();
    }

    /** The {@code =} or the brace that follows the header. */
    Span opener() {
        return first("=", "{");
    }

    /** The end of the last token before an offset. */
    int endBefore(int offset) {
        return Token.span(tree.chunk().tokensIn(new Span(0, offset))).end();
    }
}
