package org.proofgraph.dsl.assist.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Chunk;
import org.proofgraph.dsl.syntax.Token;

/**
 * The parts of a declaration as far as its tokens show them. The parser gives nothing for a declaration that is half
 * typed, which is when help is most wanted.
 *
 * @param header up to the {@code =} or the brace
 * @param body the term, or what is between the braces
 * @param layout from the {@code @} of the layout clause on
 */
public record Survey(Chunk chunk, Form form, List<Token> header, List<Token> body, List<Token> layout) {

    /** What the keyword says it is. */
    public enum Form { PROOF, TERM, GRAPH, OTHER }

    public Survey {
        header = List.copyOf(header);
        body = List.copyOf(body);
        layout = List.copyOf(layout);
    }

    public static List<Survey> allIn(String text) {
        return Chunk.split(text).stream().map(Survey::of).toList();
    }

    private static Survey of(Chunk chunk) {
        List<Token> tokens = chunk.tokens();
        Form form = tokens.stream().dropWhile(Survey::isMark).findFirst().map(Survey::formOf).orElse(Form.OTHER);
        int layout = IntStream.range(0, tokens.size() - 1)
                .filter(i -> tokens.get(i).is("@") && tokens.get(i + 1).is("{")).findFirst().orElse(tokens.size());
        List<Token> main = tokens.subList(0, layout);
        return new Survey(chunk, form, TokenRuns.before(main, "=", "{"),
                TokenRuns.before(TokenRuns.after(main, "=", "{"), "}"), tokens.subList(layout, tokens.size()));
    }

    private static Form formOf(Token keyword) {
        return switch (keyword.text()) {
            case "proof" -> Form.PROOF;
            case "term" -> Form.TERM;
            case "graph" -> Form.GRAPH;
            default -> Form.OTHER;
        };
    }

    public static boolean isMark(Token token) {
        return token.is("linear", "untyped");
    }

    public Span span() {
        return chunk.span();
    }

    public Optional<Token> mark(String word) {
        return header.stream().takeWhile(Survey::isMark).filter(token -> token.is(word)).findFirst();
    }

    /** The header after the name. */
    public List<Token> signature() {
        return chunk.name().map(name -> header.subList(header.indexOf(name) + 1, header.size())).orElse(List.of());
    }

    /** The names in the brackets after the name, less those in formulas and positions. */
    public List<Token> hypotheses() {
        List<Token> signature = signature();
        List<Token> names = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < signature.size() && (i == 0 || depth > 0); i++) {
            Token token = signature.get(i);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 1 && token.is("(", ",")) {
                TokenRuns.nameAt(signature, i + 1).ifPresent(names::add);
            }
        }
        return names;
    }

    /** Empty unless it is a proof. */
    public List<Step> steps() {
        return form != Form.PROOF ? List.of() : TokenRuns.cut(body, this::isLabel).stream().map(Step::new).toList();
    }

    /** Empty unless it is a graph. */
    public List<GraphLine> graphLines() {
        return form != Form.GRAPH ? List.of()
                : TokenRuns.cut(body, i -> isLabel(i) || body.get(i).is("conclude")).stream().map(GraphLine::new)
                        .toList();
    }

    /** The first token of each entry of the layout clause. */
    public List<Token> layoutKeys() {
        return IntStream.range(1, layout.size()).filter(i -> layout.get(i).is("(")).mapToObj(i -> layout.get(i - 1))
                .toList();
    }

    private boolean isLabel(int index) {
        return TokenRuns.isName(body.get(index)) && index + 1 < body.size() && body.get(index + 1).is(":");
    }
}
