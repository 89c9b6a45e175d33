package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

/** Results too large for the general engine, and runs that have no end. */
public class LargeTest extends CommandFixture {
    private static final String NUMERALS = """
            term ten = \\s z. s (s (s (s (s (s (s (s (s (s z)))))))))
            term mul = \\a b s z. a (b s) z
            term big : (A -> A) -> A -> A = mul ten (mul ten (mul ten (mul ten ten)))
            """;

    @Test
    public void aHundredThousandIsPrintedWhole() throws IOException {
        Invocation run = Invocation.of("normalize", file("a.proof", NUMERALS), "big", "--json");
        assertEquals(List.of("normal"), run.field("status"));
        assertEquals(
                "λx y. " + "x (".repeat(99_999) + "x y" + ")".repeat(99_999),
                run.field("result").get(0));
    }

    @Test
    public void theCriterionAcceptsTheGraphOfALargeResultToo() throws IOException {
        Invocation run = Invocation.of(
                "normalize", file("a.proof", NUMERALS.replace("(mul ten ten)", "ten")), "big", "--as", "graph");
        assertEquals(0, Invocation.of("check", file("b.proof", run.out())).status());
        assertEquals(
                10_000, run.out().lines().filter(line -> line.contains("ImpE")).count());
    }

    @Test
    public void aLargeTermThatThePapersRulesLeaveUnfinishedIsStuck() throws IOException {
        String text = "untyped term t (f, a) = " + "f (".repeat(6_000) + "case inl a of inl x => x | inr y => y"
                + ")".repeat(6_000);
        assertEquals(
                List.of("stuck"),
                Invocation.of("normalize", file("a.proof", text), "--rules", "paper", "--as", "none", "--json")
                        .field("status"));
    }

    @Test
    public void aRunThatKeepsGrowingEndsWithALimit() throws IOException {
        Invocation run = Invocation.of(
                "normalize", file("a.lam", "(\\x. x x x) (\\x. x x x)"), "--json", "--max-steps", "300000");
        assertEquals(
                List.of(3, "limit", "300000"),
                List.of(
                        run.status(),
                        run.field("status").get(0),
                        run.field("steps").get(0)));
    }

    @Test
    public void aFormulaThatDoublesIsSharedAndAbbreviated() throws IOException {
        String lets = IntStream.range(0, 200)
                .mapToObj(i -> "let x" + (i + 1) + " = <x" + i + ", x" + i + "> in ")
                .collect(Collectors.joining());
        Path file = file("a.proof", "term t (x0 : A) = " + lets + "x200\nterm u (b : B) = fst (t b)");
        Invocation run = Invocation.of("check", "--json", file);
        assertEquals(List.of("true", "true"), run.field("valid"));
        assertTrue(run.field("sequent").get(1).endsWith("…"));
        assertEquals(0, Invocation.of("export", file, "t", "--to", "svg").status());
    }
}
