package org.proofgraph.dsl.syntax;

import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** What to add to a syntax error, for the habits that people bring from other notations. */
final class SyntaxHints {
    private static final String NODE = "a node is written name: Kind(wires) -> wires";

    private static final List<String> PARTS_OF_A_CASE = List.of("'of'", "'inl'", "'=>'", "'|'", "'inr'");

    /** How many tokens back from its dot a λ is looked for. */
    private static final int LOST_LAMBDA_REACH = 4;

    private SyntaxHints() {}

    /** @param before the tokens of the declaration up to the one that was found */
    static Optional<String> of(List<Token> before, Token found, List<String> expected) {
        boolean inBraces = before.stream().filter(token -> token.is("{", "}")).count() % 2 != 0;
        return damage(before, found)
                .or(() -> general(found, expected))
                .or(() -> foreignSign(before, found, expected))
                .or(() -> inGraph(before, found).filter(any -> inBraces))
                .or(() -> switch (before.isEmpty() ? "" : before.get(0).text()) {
                    case "proof" ->
                        Optional.of(
                                        found.is(",") && expected.contains("'}'")
                                                ? "premises have no commas between them"
                                                : "a line is written label: hypotheses |- formula by Rule premises")
                                .filter(any -> inBraces
                                        && (expected.contains("':'")
                                                || before.get(before.size() - 1).is("{")));
                    case "import" ->
                        Optional.of("an import is written import \"file.proof\"")
                                .filter(any -> before.size() == 1);
                    case "term", "linear", "untyped" -> inTerm(found, expected);
                    case "rewrite" ->
                        Optional.of(
                                inBraces
                                        ? inScript(before)
                                        : "a script is written rewrite name from start { steps } to end");
                    case "signature" ->
                        Optional.of("a kind is written Name \"symbol\" (port, !principal) -> port[states]")
                                .filter(any -> inBraces);
                    case "rule" ->
                        inBraces
                                ? inSide(found, expected)
                                : Optional.of(
                                        "a rule is written rule name in Signature (variables) { left } => { right }");
                    case "graph" ->
                        before.size() > 2 && before.get(2).is("in") && inBraces
                                ? inSide(found, expected)
                                : Optional.empty();
                    default -> Optional.empty();
                });
    }

    /** What saving in the wrong encoding leaves of a symbol. */
    private static Optional<String> damage(List<Token> before, Token found) {
        String last = before.isEmpty() ? "" : before.get(before.size() - 1).text();
        if (found.is("\uFFFD")) {
            return Optional.of("some bytes here are not in the encoding that the file was read in");
        } else if (found.category() == Token.Category.INVALID && last.matches(".*[ÂÃÎâ].?")) {
            return Optional.of("this looks like UTF-8 that was read as Windows-1252 and saved again");
        }
        boolean lostLambda = found.is(".")
                && before.stream()
                        .skip(Math.max(0, before.size() - LOST_LAMBDA_REACH))
                        .anyMatch(token -> token.is("?"));
        return Optional.of("saving in an encoding that lacks a symbol such as λ or ∧ turns it into ?")
                .filter(any ->
                        lostLambda || found.is("?") && before.stream().noneMatch(token -> token.is("=", "rewrite")));
    }

    private static Optional<String> general(Token found, List<String> expected) {
        if (found.is("<->", "⇔", "↔") && expected.contains("a connective")) {
            return Optional.of("an equivalence within another needs brackets");
        } else if (found.is(",") && expected.containsAll(List.of("a term", "')'"))) {
            return Optional.of("a pair is written <t, u>");
        } else if (found.is(":") && expected.contains("'.'")) {
            return Optional.of("a variable with its formula is written \\(x : A)");
        }
        return Optional.of("a comment starts with //").filter(any -> found.is("-", "#", "%") && expected.size() == 1);
    }

    private static Optional<String> foreignSign(List<Token> before, Token found, List<String> expected) {
        String last = before.isEmpty() ? "" : before.get(before.size() - 1).text();
        if (found.is("&", "|") && found.is(last)
                || found.is("^") && expected.contains("a connective")
                || found.is("!") && expected.contains("a formula")) {
            return Optional.of("the connectives are written ~, &, | and ->");
        } else if (found.is("=") && ":".equals(last)
                || found.is(":") && expected.equals(List.of("a connective", "'='"))) {
            return Optional.of("a term is declared as term name : formula = t");
        }
        return Optional.of("an abstraction is written \\x y. t")
                .filter(any -> found.is("->", "→", "=>", ",") && expected.contains("'.'"));
    }

    /** Of a graph that is no net. */
    private static Optional<String> inGraph(List<Token> before, Token found) {
        List<Token> rest = before.stream()
                .dropWhile(token -> token.is("linear", "untyped"))
                .toList();
        if (rest.size() < 4 || !rest.get(0).is("graph") || rest.get(2).is("in")) {
            return Optional.empty();
        } else if (rest.stream().anyMatch(token -> token.is("conclude"))) {
            return Optional.of("conclude is the last line").filter(any -> found.category() == Token.Category.NAME);
        }
        return Optional.of(NODE).filter(any -> found.is("("));
    }

    private static Optional<String> inTerm(Token found, List<String> expected) {
        // Where a branch could begin, it is likelier that the word or the bar before it is missing.
        boolean isArgument = found.is("fst", "snd", "absurd")
                || found.is("inl") && !expected.contains("'of'")
                || found.is("inr") && !expected.contains("'of'") && !expected.contains("'|'");
        if (isArgument && expected.contains("a term")) {
            return Optional.of("as an argument it needs brackets: f (" + found.text() + " t)");
        }
        return Optional.of("a case is written case t of inl x => u | inr y => v")
                .filter(any -> !Collections.disjoint(expected, PARTS_OF_A_CASE));
    }

    private static String inScript(List<Token> before) {
        return before.get(before.size() - 1).is("?")
                ? "a hole can only be the last step"
                : "a step is written rule at node gives result, with no other sign";
    }

    private static Optional<String> inSide(Token found, List<String> expected) {
        if (found.is("conclude")) {
            return Optional.of("nets and rules have no conclusion");
        } else if (found.is("=") && expected.equals(List.of("':'"))) {
            return Optional.of("only the right side of a rule joins wires");
        } else if (found.is("=>")) {
            return Optional.of("each side of a rule has braces of its own");
        }
        return Optional.of(expected.contains("'='") ? NODE + ", and a join wire = wire" : NODE);
    }
}
