package org.proofgraph.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token.Category;

/**
 * The significant tokens of one declaration. Each is parsed apart from the others, because a parser that recovers
 * from an error in one can lose or misread the next.
 */
public record Chunk(List<Token> tokens) {
    private static final String[] MARKS = {"linear", "untyped"};
    private static final String[] OPENERS =
            {"proof", "term", "graph", "linear", "untyped", "rewrite", "rule", "signature", "strategy", "import"};

    public Chunk {
        tokens = List.copyOf(tokens);
    }

    public static List<Chunk> split(String text) {
        List<Token> tokens = Tokens.significant(text);
        Lines lines = new Lines(text);
        List<Chunk> chunks = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= tokens.size(); i++) {
            if (i == tokens.size() || opens(tokens.get(i - 1), tokens.subList(i, tokens.size()), lines)) {
                chunks.add(new Chunk(tokens.subList(start, i)));
                start = i;
            }
        }
        return chunks;
    }

    public Span span() {
        return new Span(tokens.get(0).span().start(), tokens.get(tokens.size() - 1).span().end());
    }

    /** The name after the opening keywords, even if the rest does not parse. */
    public Optional<Token> name() {
        return tokens.stream().dropWhile(token -> token.is(MARKS)).skip(1).limit(1)
                .filter(token -> token.category() == Category.NAME && tokens.get(0).text().matches("\\p{L}+"))
                .findFirst();
    }

    private static boolean opens(Token previous, List<Token> rest, Lines lines) {
        Token first = rest.get(0);
        if (previous.is(MARKS)) {
            return false;
        }
        if (previous.is("}") && !first.is("@", "=>", "|", "to")
                || first.category() == Category.INVALID && first.text().startsWith("/*")) {
            return true;
        }
        boolean startsLine = lines.line(previous.span().start()) < lines.line(first.span().start());
        if (first.is(OPENERS)) {
            return startsLine || hasHeader(rest) || rest.size() > 1 && rest.get(1).is(OPENERS);
        }
        return startsLine && lines.column(first.span().start()) == 1
                && (first.category() == Category.INVALID || first.is("-") || hasMisspeltKeyword(rest));
    }

    private static boolean hasHeader(List<Token> rest) {
        return rest.size() > 2 && rest.get(1).category() == Category.NAME && rest.get(2).is("=", ":", "{", "(");
    }

    /** Two names and a sign that no term has there. In a derivation, they could be a premise and the next label. */
    private static boolean hasMisspeltKeyword(List<Token> rest) {
        if (rest.get(0).category() != Category.NAME || !hasHeader(rest)) {
            return false;
        }
        if (rest.get(2).is("(")) {
            return rest.size() > 4 && rest.get(3).category() == Category.NAME && rest.get(4).is(":", ",");
        }
        return rest.stream().skip(2).filter(token -> token.is("by", "=", "{")).limit(1)
                .noneMatch(token -> token.is("by"));
    }
}
