package org.proofgraph.dsl.syntax;

/** Asks the parser what may come next in a half-typed declaration. It recurses on the depth of the text. */
public final class Continuations {
    /** The longest declaration that is parsed again and again while a user waits. */
    public static final int MAX_LENGTH = 20_000;

    private Continuations() {
    }

    /** False too if the beginning is wrong already, or is too long. */
    public static boolean allows(String beginning, String next) {
        return beginning.length() <= MAX_LENGTH && Parser.isViablePrefix(beginning + "\n" + next);
    }

    /** Whether it parses as it is. This is quicker than finding out why not. */
    public static boolean isComplete(String declaration) {
        return allows(declaration, "proof");
    }
}
