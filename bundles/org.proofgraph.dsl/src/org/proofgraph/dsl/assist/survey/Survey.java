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
    public enum Form {
        PROOF,
        TERM,
        GRAPH,
        NET,
        SIGNATURE,
        RULE,
        STRATEGY,
        SCRIPT,
        IMPORT,
        OTHER
    }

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
        Form form = formOf(tokens.stream().dropWhile(Survey::isMark).limit(3).toList());
        int layout = IntStream.range(0, tokens.size() - 1)
                .filter(i -> tokens.get(i).is("@") && tokens.get(i + 1).is("{"))
                .findFirst()
                .orElse(tokens.size());
        List<Token> main = tokens.subList(0, layout);
        return new Survey(
                chunk,
                form,
                TokenRuns.before(main, "=", "{"),
                TokenRuns.before(TokenRuns.after(main, "=", "{"), "}"),
                tokens.subList(layout, tokens.size()));
    }

    private static Form formOf(List<Token> opening) {
        return switch (opening.isEmpty() ? "" : opening.get(0).text()) {
            case "proof" -> Form.PROOF;
            case "term" -> Form.TERM;
            case "graph" -> TokenRuns.isAt(opening, 2, "in") ? Form.NET : Form.GRAPH;
            case "signature" -> Form.SIGNATURE;
            case "rule" -> Form.RULE;
            case "strategy" -> Form.STRATEGY;
            case "rewrite" -> Form.SCRIPT;
            case "import" -> Form.IMPORT;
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
        return header.stream()
                .takeWhile(Survey::isMark)
                .filter(token -> token.is(word))
                .findFirst();
    }

    /** The name after {@code in}. */
    public Optional<Token> signature() {
        List<Token> rest = afterName();
        return TokenRuns.nameAt(rest, 1).filter(any -> rest.get(0).is("in"));
    }

    /** The header after the name and the signature. */
    public List<Token> statement() {
        List<Token> rest = afterName();
        return rest.subList(signature().isPresent() ? 2 : 0, rest.size());
    }

    /** That of an import, with its quotes. */
    public Optional<Token> path() {
        return header.stream()
                .filter(token -> form == Form.IMPORT && token.category() == Token.Category.STRING)
                .findFirst();
    }

    /** The names that the header's brackets introduce: of hypotheses, of free ports, or of a rule's variables. */
    public List<Token> hypotheses() {
        List<Token> statement = statement();
        List<Token> names = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < statement.size() && (i == 0 || depth > 0); i++) {
            Token token = statement.get(i);
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (depth == 1 && token.is("(", ",")) {
                TokenRuns.nameAt(statement, i + 1).ifPresent(names::add);
            }
        }
        return names;
    }

    /** Empty unless it is a proof. */
    public List<Step> steps() {
        return form != Form.PROOF
                ? List.of()
                : TokenRuns.cut(body, this::isLabel).stream().map(Step::new).toList();
    }

    /** Empty unless it is a graph. */
    public List<GraphLine> graphLines() {
        return form != Form.GRAPH
                ? List.of()
                : TokenRuns.cut(body, i -> isLabel(i) || body.get(i).is("conclude")).stream()
                        .map(GraphLine::new)
                        .toList();
    }

    /** The first token of each entry of the layout clause. */
    public List<Token> layoutKeys() {
        return IntStream.range(1, layout.size())
                .filter(i -> layout.get(i).is("("))
                .mapToObj(i -> layout.get(i - 1))
                .toList();
    }

    private List<Token> afterName() {
        return chunk.name()
                .map(name -> header.subList(header.indexOf(name) + 1, header.size()))
                .orElse(List.of());
    }

    private boolean isLabel(int index) {
        return TokenRuns.isName(body.get(index)) && TokenRuns.isAt(body, index + 1, ":");
    }
}
