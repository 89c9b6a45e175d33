package org.proofgraph.dsl.syntax;

import java.util.Iterator;
import java.util.stream.Stream;
import org.proofgraph.graph.HeapBudget;
import org.proofgraph.graph.TooLargeException;

/** How much text is parsed. The syntax tree takes far more memory than the text does. */
public final class SizeLimits {
    /** In a .proof or a .lam file, in characters. */
    private static final int MAX_LENGTH = HeapBudget.allows(50_000_000, 120);

    private static final int MAX_TOKENS = HeapBudget.allows(5_000_000, 1_500);
    private static final int MAX_NESTING = HeapBudget.allows(100_000, 10_000);

    private SizeLimits() {}

    /** @throws TooLargeException if the text of a file is too long */
    public static void checkFile(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new TooLargeException("the text", MAX_LENGTH, "characters");
        }
    }

    /** @throws TooLargeException if the tokens of a declaration are too many, or their brackets too deep */
    public static void checkDeclaration(Stream<String> tokens) {
        int count = 0;
        int depth = 0;
        for (Iterator<String> rest = tokens.iterator(); rest.hasNext(); ) {
            depth += switch (rest.next()) {
                case "(", "<", "⟨" -> 1;
                case ")", ">", "⟩" -> -1;
                default -> 0;
            };
            if (++count > MAX_TOKENS) {
                throw new TooLargeException("the declaration", MAX_TOKENS, "words and signs");
            } else if (depth > MAX_NESTING) {
                throw new TooLargeException("the declaration", MAX_NESTING, "brackets within one another");
            }
        }
    }
}
