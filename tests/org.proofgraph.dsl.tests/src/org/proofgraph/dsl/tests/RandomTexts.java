package org.proofgraph.dsl.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.proofgraph.dsl.print.DerivationPrinter;
import org.proofgraph.dsl.print.GraphPrinter;
import org.proofgraph.dsl.print.TermPrinter;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.kernel.Proof;
import org.proofgraph.logic.derivation.GraphToDerivation;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.term.OpenTerm;
import org.proofgraph.rules.CalculusModel;
import org.proofgraph.testing.RandomTerms;

/** Seeded source files. */
final class RandomTexts {
    private static final List<String> GAPS =
            List.of(" ", " ", " ", " ", "   ", "\t", "\n ", "\n\n\n     ", " /* c */ ", "  // c\n  ", "/*\n*/");
    private static final List<String> SCRAPS = List.of(
            "(",
            ")",
            "{",
            "}",
            "<",
            ">",
            ",",
            ":",
            ".",
            "=",
            "\\",
            "?",
            "_",
            "@",
            "@ {",
            "->",
            "|-",
            "/*",
            "//",
            "\n",
            "\r\n",
            " let ",
            " in ",
            " by ",
            " conclude ",
            " term ",
            " linear ",
            "[",
            "]",
            "*",
            "+",
            ";",
            "|",
            "=>",
            "\"",
            " at ",
            " gives ",
            " rule ",
            " orelse ",
            " case ",
            " of ",
            " inr ",
            "x",
            "1",
            "𝔸",
            "\0");
    private static final List<String> REWRITING =
            List.of("scripts", "strategies", "naturals", "arithmetic", "combinators", "molecules", "multiplicative");
    private static final int MAX_FORM_LENGTH = 1500;

    private RandomTexts() {}

    /** One small valid proof in its three forms, with a layout clause, and then a use of it in each form. */
    static String valid(long seed) {
        OpenTerm term = seed % 3 == 0 ? RandomTerms.typedWithSums(seed) : RandomTerms.typed(seed);
        Proof proof = RandomTerms.proof(term);
        String derivation = DerivationPrinter.declaration("p", GraphToDerivation.read(proof));
        return String.join(
                "\n",
                TermPrinter.declaration("t", term) + " @ { ImpI_x (1, -2) conclude (3, 4) }",
                derivation.length() > MAX_FORM_LENGTH ? "proof p { 1: A |- A by Ax }" : derivation,
                GraphPrinter.declaration("g", ProofStructure.of(proof)),
                "term id = \\x. x",
                "linear term u (a) = let (i : A -> A) = id in <i a, \\x. \\y. y x>",
                "proof q { 1: |- B -> B by id  2: A |- B -> B by W 1",
                "  3: A, A |- B -> B by W 2  4: A, A |- B -> B by X(1) 3 }",
                "graph h (a @ (0, 0)) { n: id() -> f  m: ImpE(f, a) -> r @ (5, 6)  conclude r }",
                "");
    }

    /** One of the examples that rewrite, or the rules of the calculus. It is valid beside the examples. */
    static String rewriting(long seed) {
        int index = (int) (seed % (REWRITING.size() + 1));
        try {
            return index == REWRITING.size()
                    ? CalculusModel.text().substring(CalculusModel.text().indexOf("// Rules."))
                    : Files.readString(Marked.EXAMPLES.resolve(REWRITING.get(index) + ".proof"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same tokens with other white space and comments between them. */
    static String untidy(String text, long seed) {
        Random random = new Random(seed);
        return Tokens.of(text).stream()
                .map(token -> token.isSignificant() ? token.text() : GAPS.get(random.nextInt(GAPS.size())))
                .collect(Collectors.joining());
    }

    /** With a few stretches cut out or overwritten. */
    static String damaged(String text, long seed) {
        Random random = new Random(seed);
        StringBuilder result = new StringBuilder(text);
        for (int i = 0; i < 2 + text.length() / 150; i++) {
            int start = random.nextInt(result.length());
            int end = start + random.nextInt(5);
            result.replace(start, end, random.nextBoolean() ? "" : SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        return result.toString();
    }
}
