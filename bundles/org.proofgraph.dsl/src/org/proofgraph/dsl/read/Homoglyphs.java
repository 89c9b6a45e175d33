package org.proofgraph.dsl.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.syntax.DeclarationChunk;
import org.proofgraph.dsl.syntax.Token;

/** Explains a message such as "expected A, found A", where one of the two was typed in another alphabet. */
final class Homoglyphs {
    /** Cyrillic letters and then Greek ones, each above the Latin letter that it cannot be told from. */
    private static final String FOREIGN = "АВСЕНІЈКМОРЅТХасеіјорѕхуΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";

    private static final String LATIN = "ABCEHIJKMOPSTXaceijopsxyABEZHIKMNOPTYXo";

    private Homoglyphs() {}

    /** The same, with a remark on its first problem if two of its names look alike. */
    static Declaration noted(Declaration declaration, DeclarationChunk chunk) {
        if (declaration.problems().isEmpty() || declaration.isUnfinished()) {
            return declaration;
        }
        List<Problem> problems = new ArrayList<>(declaration.problems());
        Problem first = problems.stream()
                .filter(problem -> !problem.isHole())
                .findFirst()
                .orElseThrow();
        remark(chunk)
                .ifPresent(words -> problems.set(
                        problems.indexOf(first),
                        new Problem(first.code(), first.message() + "; " + words, first.span())));
        return declaration.with(problems);
    }

    private static Optional<String> remark(DeclarationChunk chunk) {
        Map<String, String> byLook = new HashMap<>();
        for (Token token : chunk.tokens()) {
            String name = token.text();
            String twin = token.category() == Token.Category.NAME ? byLook.putIfAbsent(look(name), name) : null;
            if (twin != null && !twin.equals(name)) {
                int at = Arrays.mismatch(twin.toCharArray(), name.toCharArray());
                return Optional.of(
                        "two names look like '" + look(name) + "', but one has a " + alphabet(twin.charAt(at))
                                + " letter where the other has a " + alphabet(name.charAt(at)) + " one");
            }
        }
        return Optional.empty();
    }

    private static String look(String name) {
        return name.chars()
                .map(letter -> FOREIGN.indexOf(letter) < 0 ? letter : LATIN.charAt(FOREIGN.indexOf(letter)))
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private static String alphabet(char letter) {
        String script = Character.UnicodeScript.of(letter).name();
        return script.charAt(0) + script.substring(1).toLowerCase(Locale.ROOT);
    }
}
