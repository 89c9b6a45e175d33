package org.proofgraph.dsl.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.ProofDeclaration;
import org.proofgraph.dsl.source.LineEnds;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** The comments of a declaration that is being written anew. One that ends a line goes with that line's name. */
final class KeptComments {
    private final List<Token> loose = new ArrayList<>();
    private final Map<String, Token> trailing = new HashMap<>();

    /** From an offset on. */
    KeptComments(ParsedDeclaration parsed, int offset) {
        Map<Integer, String> lineEnds = new HashMap<>();
        if (parsed.syntax() instanceof ProofDeclaration proof) {
            proof.getLines().forEach(line -> lineEnds.put(parsed.span(line).end(), line.getName()));
        } else if (parsed.syntax() instanceof MarkedDeclaration marked && marked.getGraph() != null) {
            marked.getGraph()
                    .getNodes()
                    .forEach(line -> lineEnds.put(parsed.span(line).end(), line.getName()));
        }
        for (Token token : Tokens.of(parsed.text())) {
            if (token.category() == Token.Category.COMMENT && token.span().start() >= offset) {
                int previous = parsed.endBefore(token.span().start());
                loose.add(token);
                if (lineEnds.containsKey(previous)
                        && LineEnds.count(new Span(previous, token.span().start()).in(parsed.text())) == 0) {
                    trailing.putIfAbsent(lineEnds.get(previous), token);
                }
            }
        }
    }

    /** What is to end the line with this name. */
    String take(String name) {
        Token comment = trailing.remove(name);
        loose.remove(comment);
        return comment == null ? "" : " " + comment.text();
    }

    /** Those that were not taken, each as an indented line that ends with its break. */
    String rest() {
        return loose.stream().map(token -> "  " + token.text() + "\n").collect(Collectors.joining());
    }
}
