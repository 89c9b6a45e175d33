package org.proofgraph.dsl.syntax;

import java.util.List;
import java.util.Optional;

/** What to add to a syntax error, for the habits that people bring from other notations. */
final class SyntaxHints {
    private static final String NODE = "a node is written name: Kind(wires) -> wires";

    private SyntaxHints() {}

    /** @param before the tokens of the declaration up to the one that was found */
    static Optional<String> of(List<Token> before, Token found, List<String> expected) {
        boolean inBraces = before.stream().filter(token -> token.is("{", "}")).count() % 2 != 0;
        return general(found, expected).or(() -> switch (before.isEmpty()
                ? ""
                : before.get(0).text()) {
            case "import" ->
                Optional.of("an import is written import \"file.proof\"").filter(any -> before.size() == 1);
            case "rewrite" ->
                Optional.of(
                        inBraces
                                ? "a step is written rule at node gives result, with no other sign"
                                : "a script is written rewrite name from start { steps } to end");
            case "signature" ->
                Optional.of("a kind is written Name \"symbol\" (port, !principal) -> port[states]")
                        .filter(any -> inBraces);
            case "rule" ->
                inBraces
                        ? inSide(found, expected)
                        : Optional.of("a rule is written rule name in Signature (variables) { left } => { right }");
            case "graph" ->
                before.size() > 2 && before.get(2).is("in") && inBraces ? inSide(found, expected) : Optional.empty();
            default -> Optional.empty();
        });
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
