package org.proofgraph.dsl.syntax;

import java.util.List;

/** Asks the parser what may come next in a half-typed declaration. It recurses on the depth of the text. */
public final class Continuations {
    /** The longest declaration that is parsed again and again while a user waits. */
    public static final int MAX_LENGTH = 20_000;

    /** The soft keywords that continue a phrase. {@code if} and {@code while} begin one. */
    private static final List<String> SOFT_KEYWORDS =
            List.of("from", "at", "gives", "to", "then", "else", "do", "orelse");

    private Continuations() {}

    /** False too if the beginning is wrong already, or is too long. */
    public static boolean allows(String beginning, String next) {
        return beginning.length() <= MAX_LENGTH && Parser.isViablePrefix(beginning + "\n" + next);
    }

    /** Whether it parses as it is. This is quicker than finding out why not. */
    public static boolean isComplete(String declaration) {
        return allows(declaration, "proof");
    }

    /** Those that can come next as keywords. Where the parser takes them all, it takes them for names. */
    public static List<String> softKeywordsAfter(String beginning) {
        List<String> allowed =
                SOFT_KEYWORDS.stream().filter(word -> allows(beginning, word)).toList();
        return allowed.equals(SOFT_KEYWORDS) ? List.of() : allowed;
    }
}
