package org.proofgraph.dsl.assist;

import java.util.Iterator;
import java.util.Set;
import java.util.stream.Stream;
import org.proofgraph.dsl.syntax.Tokens;

/** Makes up names. */
final class FreshNames {
    private static final int LETTERS = 26;

    private FreshNames() {}

    /** Endlessly many that are not in use: d1, d2 and so on after d, but 5a, 5b and so on after 5. */
    static Iterator<String> like(String stem, Set<String> used) {
        boolean numbered = Character.isDigit(stem.charAt(stem.length() - 1));
        return Stream.iterate(0, n -> n + 1)
                .map(n -> stem + (numbered ? letters(n) : Integer.toString(n + 1)))
                .filter(name -> !used.contains(name))
                .iterator();
    }

    /** The name itself, unless it is in use or is none. */
    static String unless(String wanted, Set<String> used) {
        return Tokens.isName(wanted) && !used.contains(wanted)
                ? wanted
                : like(Tokens.isName(wanted + "1") ? wanted : "n", used).next();
    }

    private static String letters(int n) {
        return (n < LETTERS ? "" : letters(n / LETTERS - 1)) + (char) ('a' + n % LETTERS);
    }
}
