package org.proofgraph.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token.Category;
import org.proofgraph.logic.ProblemCode;

/** Words a syntax error. What was expected is found by offering the parser a sample of each thing it could be. */
final class SyntaxErrors {
    private static final int MAX_QUOTED = 40;
    /** Each sample has the whole declaration parsed again. */
    private static final int MAX_SAMPLED = 200_000;

    /** @param covers samples that need no mention once this one has one */
    private record Option(String sample, String words, List<String> covers) {
        static Option sign(String sample) {
            return new Option(sample, "'" + sample + "'", List.of());
        }
    }

    private static final List<Option> OPTIONS = Stream.concat(
                    Stream.of(
                            new Option("⟨⟩", "a term", List.of("x", "1", "(", "?", "inl", "inr")),
                            new Option("true", "a formula", List.of("x", "1", "(")),
                            new Option("&", "a connective", List.of("->", "=>", "|")),
                            new Option("x(x:1);", "a rule or a strategy", List.of("x", "1", "(")),
                            new Option("x", "a name", List.of("1")),
                            new Option("1", "a number", List.of()),
                            new Option("\"\"", "a text in quotes", List.of()),
                            new Option(
                                    "proof", "a declaration (such as proof, term or rule)", List.of("term", "graph"))),
                    Stream.of(
                                    "term",
                                    "graph",
                                    "(",
                                    ")",
                                    ">",
                                    "⟩",
                                    ",",
                                    ":",
                                    "=",
                                    ".",
                                    "->",
                                    "|-",
                                    "by",
                                    "in",
                                    "of",
                                    "|",
                                    "inl",
                                    "inr",
                                    "conclude",
                                    "=>",
                                    "?",
                                    "{",
                                    "}",
                                    "]",
                                    ";")
                            .map(Option::sign))
            .toList();

    private SyntaxErrors() {}

    /** @param offset where in the chunk the parser failed, or {@link ErrorLocator#END} */
    static Problem explain(Chunk chunk, String text, int offset) {
        Span whole = chunk.span();
        Optional<Token> found = chunk.tokens().stream()
                .filter(token -> token.span().end() - whole.start() > offset)
                .findFirst();
        if (found.isPresent() && found.get().text().startsWith("/*")) {
            int start = found.get().span().start();
            return new Problem(
                    ProblemCode.SYNTAX,
                    "expected '*/' to close this comment, found the end of the file",
                    new Span(start, start + 2));
        }
        Span place = found.map(Token::span).orElse(new Span(whole.end(), whole.end()));
        if (found.filter(token ->
                        token.category() == Category.INVALID && token.text().startsWith("\""))
                .isPresent()) {
            return new Problem(
                    ProblemCode.SYNTAX,
                    "expected '\"' to close this text, found the end of the line",
                    new Span(place.start(), place.start() + 1));
        }
        String prefix = text.substring(whole.start(), place.start());
        List<String> expected = prefix.length() > MAX_SAMPLED ? new ArrayList<>() : expectedAfter(prefix);
        if (chunk.tokens().get(0).is("rewrite", "strategy")) {
            Continuations.softKeywordsAfter(prefix).forEach(word -> expected.add("'" + word + "'"));
        }
        Optional<String> hint = found.flatMap(token ->
                SyntaxHints.of(chunk.tokens().subList(0, chunk.tokens().indexOf(token)), token, expected));
        String seen = found.map(token -> describe(token, expected))
                .orElseGet(() -> Tokens.significant(text.substring(whole.end())).isEmpty()
                        ? "the end of the file"
                        : "the next declaration");
        return new Problem(
                ProblemCode.SYNTAX,
                "expected " + alternatives(expected) + ", found " + seen
                        + hint.map("; "::concat).orElse(""),
                place);
    }

    private static List<String> expectedAfter(String prefix) {
        Set<String> covered = new HashSet<>();
        List<String> expected = new ArrayList<>();
        for (Option option : OPTIONS) {
            if (!covered.contains(option.sample()) && Parser.isViablePrefix(prefix + "\n" + option.sample())) {
                expected.add(option.words());
                covered.addAll(option.covers());
            }
        }
        return expected;
    }

    private static String alternatives(List<String> words) {
        int last = words.size() - 1;
        return last < 1
                ? words.stream().findFirst().orElse("something else")
                : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    private static String describe(Token token, List<String> expected) {
        String text = token.text();
        if (token.category() == Category.INVALID && text.length() == 1 && text.charAt(0) > '~'
                || text.charAt(0) < ' ') {
            return String.format(Locale.ROOT, "the character U+%04X", text.codePointAt(0))
                    + (Character.isISOControl(text.charAt(0)) ? "" : " '" + text + "'");
        }
        boolean couldBeMeantAsName = !Collections.disjoint(expected, List.of("a name", "a term", "a formula"));
        return (token.category() == Category.KEYWORD && couldBeMeantAsName ? "the reserved word '" : "'")
                + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "…" : text.strip()) + "'";
    }
}
