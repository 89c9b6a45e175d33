package org.proofgraph.dsl.write;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.PositionSyntax;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Chunk;
import org.proofgraph.dsl.syntax.Parser;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.logic.walk.DeepStack;

/** The text of one declaration that parses, and where its parts are. */
record Written(String text, List<Token> tokens, DeclarationSyntax syntax) {

    static Written of(String text) {
        List<Token> tokens = Tokens.significant(text);
        if (DeepStack.call(() -> Parser.parse(new Chunk(tokens), text)) instanceof Parser.Parsed parsed) {
            return new Written(text, tokens, parsed.syntax());
        }
        throw new IllegalArgumentException("Not a declaration: " + text);
    }

    String name() {
        return new Chunk(tokens).name().orElseThrow().text();
    }

    Form form() {
        if (syntax instanceof MarkedDeclaration marked) {
            return marked.getTerm() == null ? Form.GRAPH : Form.TERM;
        }
        return syntax instanceof NetDeclaration ? Form.GRAPH : Form.PROOF;
    }

    Span span(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        return new Span(node.getOffset(), node.getEndOffset());
    }

    /** @param position null if the element ends with none */
    Span withoutPosition(EObject element, PositionSyntax position) {
        return position == null
                ? span(element)
                : new Span(span(element).start(), endBefore(span(position).start()));
    }

    /** The first token that is one of these. */
    Span first(String... texts) {
        return tokens.stream()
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
        int found = Collections.binarySearch(
                tokens,
                new Token(Token.Category.SPACE, "", new Span(offset, offset)),
                Comparator.comparingInt(token -> token.span().start()));
        return tokens.get((found >= 0 ? found : -found - 1) - 1).span().end();
    }
}
