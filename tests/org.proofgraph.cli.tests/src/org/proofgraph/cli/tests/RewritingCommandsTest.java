package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;

/** The commands, on scripts, strategies and nets. */
public class RewritingCommandsTest extends CommandFixture {

    @Test
    public void aChangedScriptFailsOnTheChangedLine() throws IOException {
        List<String> lines = Files.readAllLines(example("scripts.proof"));
        Map<String, String> changes = Map.of(
                "beta at",
                "copy at",
                "at apply",
                "at pair",
                "gives halfway",
                "gives done",
                "project2 at",
                "project1 at",
                "to done",
                "to halfway");
        for (Map.Entry<String, String> change : changes.entrySet()) {
            int line = 1
                    + IntStream.range(0, lines.size())
                            .filter(i -> lines.get(i).contains(change.getKey()))
                            .findFirst()
                            .orElseThrow();
            Invocation run = Invocation.of(
                    "check",
                    file("changed.proof", String.join("\n", lines).replace(change.getKey(), change.getValue())));
            assertEquals(1, run.status());
            assertTrue(
                    run.out(), run.out().matches("(?s).*changed.proof:" + line + ":\\d+: error: [^\n]*\\[bad-step].*"));
        }
    }

    @Test
    public void aScriptHasTheSequentOfItsStart() throws IOException {
        Invocation run = Invocation.of(
                "check", "--json", file("a.proof", "term t (a : A) = (\\x. x) a\nrewrite s from t { beta }"));
        assertEquals(List.of("true", "true"), run.field("valid"));
        assertEquals(List.of("A ⊢ A", "A ⊢ A"), run.field("sequent"));
    }

    @Test
    public void unaryArithmeticMultiplies() throws IOException {
        Files.copy(example("naturals.proof"), folder.getRoot().toPath().resolve("naturals.proof"));
        for (int x = 0; x < 4; x++) {
            for (int y = 0; y < 4; y++) {
                Path net = file(
                        "product.proof",
                        "import \"naturals.proof\"\ngraph g in Nat (r) {\n" + numeral("x", x) + numeral("y", y)
                                + "m: Mul(x" + x + ", y" + y + ") -> r }");
                Invocation run = Invocation.of("normalize", net, "--strategy", x < y ? "random" : "normal");
                assertEquals(run.err(), 0, run.status());
                assertEquals(
                        x * y,
                        run.out().lines().filter(line -> line.contains(": S(")).count());
                assertEquals(
                        0,
                        Invocation.of("check", file("result.proof", run.out())).status());
            }
        }
    }

    @Test
    public void aNetWithNoNormalFormStopsAtTheLimitWithItsState() throws IOException {
        Invocation run =
                Invocation.of("normalize", example("combinators.proof"), "perpetual", "--max-steps", 400, "--json");
        assertEquals(3, run.status());
        assertEquals(List.of("limit"), run.field("status"));
        assertTrue(run.out(), run.field("result").get(0).startsWith("graph perpetual in Combinators {"));
    }

    @Test
    public void aSearchThatExplodesEndsInALimit() throws IOException {
        String nodes = IntStream.range(0, 60).mapToObj(i -> "t" + i + ": T()\n").collect(Collectors.joining());
        Path file = file(
                "a.proof",
                "signature S { T() }\nrule r in S { a: T() b: T() c: T() d: T() e: T() } => { }\n" + "graph g in S {\n"
                        + nodes + "}\nrewrite s from g { r }");
        assertEquals(3, Invocation.of("normalize", file).status());
        assertEquals(3, Invocation.of("check", file).status());
    }

    @Test
    public void wiresThatPileUpAtOnePortCountTowardTheLimit() throws IOException {
        Path file = file(
                "a.proof",
                "signature S { Hub() -> p  Leaf(p) }\ngraph g in S { h: Hub() -> _ }\n"
                        + "rule grow in S { h: Hub() -> w } => { h: Hub() -> w + v  l: Leaf(v) }");
        Invocation run = Invocation.of("normalize", file, "--json", "--as", "none", "--max-steps", 20_000);
        assertEquals(List.of("limit"), run.field("status"));
        assertTrue(run.out(), Integer.parseInt(run.field("steps").get(0)) < 2_000);
    }

    @Test
    public void aNamedStrategyIsFollowed() throws IOException {
        Invocation weak = Invocation.of(
                "normalize", example("strategies.proof"), "guarded", "--strategy", "weak", "--json", "--trace");
        assertEquals(List.of("λx. (λy. y) x"), weak.field("result"));
        assertEquals(1, weak.json().get(0).getAsJsonArray("trace").size());
        Invocation failing = Invocation.of(
                "normalize", file("a.proof", "term t = \\x. x\nstrategy s = beta"), "--strategy", "s", "--json");
        assertEquals(List.of("stuck"), failing.field("status"));
        assertEquals(
                2,
                Invocation.of("normalize", example("molecules.proof"), "--strategy", "weak")
                        .status());
    }

    @Test
    public void anUnsoundRuleGivesNoResult() throws IOException {
        Path file = file(
                "a.proof",
                "rule lie { w: AndE1(p) -> r } => { p = r }\nterm t (p : A & B) : A = fst p\nstrategy s = lie");
        assertEquals(
                List.of("normal"), Invocation.of("normalize", file, "--json").field("status"));
        Invocation run = Invocation.of("normalize", file, "--strategy", "s", "--json");
        assertEquals(1, run.status());
        assertEquals(List.of("invalid"), run.field("status"));
        assertEquals(List.of("null"), run.field("result"));
    }

    @Test
    public void aNetIsNotCalledNormalWhileOneOfItsRulesIsBroken() throws IOException {
        Invocation run = Invocation.of(
                "normalize",
                file("a.proof", "signature S { T() }\nrule r in S { t: T() } =>\ngraph g in S { t: T() }"));
        assertEquals(1, run.status());
        assertTrue(run.err(), run.err().contains("a.proof:2:"));
    }

    @Test
    public void anExportSkipsWhatIsNoGraph() throws IOException {
        Invocation terms = Invocation.of("export", example("scripts.proof"), "--to", "term");
        assertEquals(terms.err(), 0, terms.status());
        assertFalse(terms.out().contains("rewrite"));
        assertEquals(
                0,
                Invocation.of(
                                "check",
                                file(
                                        "nets.proof",
                                        Invocation.of("export", example("multiplicative.proof"), "--to", "graph")
                                                .out()))
                        .status());
        assertEquals(
                1,
                Invocation.of("export", example("scripts.proof"), "unpack", "--to", "graph")
                        .status());
        assertEquals(
                2,
                Invocation.of("normalize", example("scripts.proof"), "unpack").status());
        assertTrue(Invocation.of("export", example("scripts.proof"), "pairEta", "--to", "svg")
                .out()
                .contains(">∧E₂<"));
    }

    private static String numeral(String name, int value) {
        return name + ": Z() -> " + name + "0\n"
                + IntStream.range(0, value)
                        .mapToObj(i -> name + "s" + i + ": S(" + name + i + ") -> " + name + (i + 1) + "\n")
                        .collect(Collectors.joining());
    }
}
