package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

/** {@code normalize}. */
public class NormalizeTest extends CommandFixture {

    @Test
    public void theLinearExampleTakesThreeSteps() throws IOException {
        Invocation run = Invocation.of("normalize", example("linear.proof"), "threeSteps", "--json");
        assertEquals(List.of("{\"beta\":3}"), run.field("rules"));
        assertEquals(List.of("3"), run.field("steps"));
        assertEquals(List.of("1"), run.field("nodes"));
    }

    @Test
    public void onlyTheCompleteRulesGetPastADoor() throws IOException {
        Path file = example("beyond.proof");
        assertEquals(
                List.of("λx. x", "λx. x", "λx y. x (x (x (x (x (x y)))))"),
                Invocation.of("normalize", file, "hiddenDetour", "skk", "six", "--json")
                        .field("result"));
        Invocation paper = Invocation.of("normalize", file, "hiddenDetour", "skk", "six", "--json", "--rules", "paper");
        assertEquals(1, paper.status());
        assertEquals(List.of("stuck", "stuck", "stuck"), paper.field("status"));
        assertTrue(paper.field("problems").get(0).contains("a door hides the detour from ⊃I"));
    }

    @Test
    public void aTermWithNoNormalFormEndsInLimitButNotIfItIsDiscarded() throws IOException {
        for (String steps : List.of("global", "small")) {
            Invocation run = Invocation.of(
                    "normalize",
                    example("beyond.proof"),
                    "omega",
                    "lazy",
                    "--json",
                    "--max-steps",
                    5_000,
                    "--steps",
                    steps);
            assertEquals(3, run.status());
            assertEquals(List.of("limit", "normal"), run.field("status"));
        }
    }

    @Test
    public void recursionThroughAFixedPointIsLazy() throws IOException {
        Path file = file("double.lam", """
            let zero = \\z.\\s.z; next = \\n.\\z.\\s.s n;
                fix = \\g.(\\x.g (x x)) (\\x.g (x x));
                double = fix (\\again.\\n.n zero (\\m.next (next (again m))));
                tally = fix (\\again.\\n.n end (\\m.mark (again m)))
            in tally (double (double (next zero)))
            """);
        for (String steps : List.of("global", "small")) {
            assertEquals(
                    List.of("mark (mark (mark (mark end)))"),
                    Invocation.of("normalize", file, "--json", "--steps", steps).field("result"));
        }
    }

    @Test
    public void theOutputIsAFileThatChecksInEveryForm() throws IOException {
        for (String form : List.of("term", "proof", "graph")) {
            Invocation run = Invocation.of("normalize", example("normalisation.proof"), "--as", form, "--trace");
            Invocation check = Invocation.of("check", "--json", file("out.proof", run.out()));
            assertEquals(run.out(), 0, check.status());
            assertEquals(
                    Invocation.of("check", "--json", example("normalisation.proof"))
                            .field("sequent"),
                    check.field("sequent"));
        }
    }

    @Test
    public void aRunCutOffInASmallStepCanBeSavedAndResumed() throws IOException {
        Invocation first = Invocation.of(
                "normalize",
                example("normalisation.proof"),
                "copyScope",
                "--steps",
                "small",
                "--max-steps",
                1,
                "--as",
                "graph");
        assertTrue(first.out(), first.out().contains("Delta("));
        assertEquals(
                List.of("⟨λx. f x, λx. f x⟩"),
                Invocation.of("normalize", file("half.proof", first.out()), "--json")
                        .field("result"));
    }

    @Test
    public void aWrongGraphIsNotMadeRightByAnEpsilon() throws IOException {
        Path file = file("a.proof", """
            graph hidden (a : A) : B { e: Eps() -> w  f: Eps(w) conclude a }
            graph conjured : A { e: Eps() -> r conclude r }
            term wrong : A = ?
            """);
        assertEquals(
                List.of("invalid", "stuck", "invalid"),
                Invocation.of("normalize", file, "--json").field("status"));
    }

    @Test
    public void theSeedDecidesARandomRun() throws IOException {
        Path file = example("beyond.proof");
        List<String> traces = Stream.of(1, 1, 2)
                .map(seed -> Invocation.of("normalize", file, "six", "--strategy", "random", "--seed", seed, "--trace")
                        .out())
                .toList();
        assertEquals(traces.get(0), traces.get(1));
        assertNotEquals(traces.get(0), traces.get(2));
    }
}
