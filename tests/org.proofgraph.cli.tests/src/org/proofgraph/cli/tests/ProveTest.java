package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.Test;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.rules.Calculus;
import org.proofgraph.rules.Rulebook;
import org.proofgraph.rules.explore.Excursion;
import org.proofgraph.rules.explore.Exploration;
import org.proofgraph.rules.script.Moves;
import org.proofgraph.testing.Checkout;

/** {@code prove}, and marking with {@code check --against}. */
public class ProveTest extends CommandFixture {

    private static final Path COURSE = Checkout.ROOT.resolve("bundles/org.proofgraph.product/course/course.proof");

    @Test
    public void printsAFileThatChecksWhateverTheVerdicts() throws IOException {
        Invocation run = Invocation.of("prove", "A, B |- B, A", "A | ~A", file("a+1.p", "fof(c, conjecture, p => p)."));
        assertEquals(1, run.status());
        assertTrue(run.out(), run.out().contains("//   w1: {A}\n"));
        assertEquals(
                List.of("goal1", "goal2", "a_1"),
                Invocation.of("check", "--json", file("out.proof", run.out())).field("name"));
    }

    @Test
    public void theStatusAndTheFieldsTellTheVerdict() throws IOException {
        Invocation proved = Invocation.of("prove", "--json", "A & B ⊢ B");
        assertEquals(0, proved.status());
        assertEquals(List.of("term goal (h1 : A ∧ B) : B = snd h1"), proved.field("result"));
        assertEquals(
                List.of("[{\"atoms\":[],\"next\":[1]},{\"atoms\":[\"A\"],\"next\":[]}]"),
                Invocation.of("prove", "--json", "~~A -> A").field("worlds"));
        Invocation late = Invocation.of("prove", "--json", "--timeout", "1e-9", "A -> A");
        assertEquals(3, late.status());
        assertEquals(List.of("unknown"), late.field("status"));
        Invocation quantified = Invocation.of("prove", file("q.p", "%\nfof(c, conjecture, ? [X] : p(X))."));
        assertEquals(2, quantified.status());
        assertTrue(quantified.err(), quantified.err().contains("q.p:2:20: error: only propositional problems"));
        assertEquals(2, Invocation.of("prove", "A |- ").status());
        assertEquals(2, Invocation.of("prove", "missing.p").status());
    }

    @Test
    public void everyExerciseOfTheCourseCanBeDone() throws IOException {
        Invocation blank = Invocation.of("check", "--json", "--against", COURSE, COURSE);
        assertEquals(Set.of("open"), Set.copyOf(blank.field("status")));
        Analysis course = SourceFormat.PROOF.analyse(Files.readString(COURSE));
        StringBuilder answers = new StringBuilder();
        for (Declaration each : course.declarations()) {
            Optional<Definition.OfScript> script = each.as(Definition.OfScript.class);
            if (script.isPresent()) {
                Exploration tree =
                        new Exploration(script.get().start().reducible().orElseThrow(), Rulebook.BUILT_IN);
                answers.append(Moves.script(
                        each.name(),
                        script.get().start().name(),
                        Excursion.of(tree, false)
                                .normalised(Calculus.DEFAULT, any -> true)
                                .tip()
                                .trail(),
                        Calculus.allRules()));
            } else {
                answers.append(
                        each.isUnfinished()
                                ? Invocation.of(
                                                "prove",
                                                each.source()
                                                        .orElseThrow()
                                                        .stated()
                                                        .sequent()
                                                        .orElseThrow())
                                        .out()
                                        .replaceFirst("goal", each.name())
                                : each.span().in(course.text()));
            }
            answers.append('\n');
        }
        Invocation marked = Invocation.of("check", "--against", COURSE, file("answers.proof", answers.toString()));
        assertEquals(marked.out(), 0, marked.status());
        assertTrue(marked.out(), marked.out().endsWith("answers.proof: 39 of 39 done\n"));
    }

    @Test
    public void onlyWhatWasAskedForCounts() throws IOException {
        String given = "term from1 (a : A, b : A) = fst <a, b>\nterm to1 (a : A, b : A) = a\n";
        Path required = file(
                "required.proof",
                given + "rewrite s from from1 { ? } to to1\n"
                        + Stream.of("general", "changed", "loose", "wrong", "absent")
                                .map(name -> "term " + name + " : A -> A = ?\n")
                                .collect(Collectors.joining()));
        String proofs = "term general = \\x. x\n"
                + "term changed (a : A) : A -> A = \\x. a\n"
                + "untyped term loose = \\x. x\n"
                + "term wrong : A -> A = <>\n";
        for (String cheat : List.of(
                given + "rewrite s from from1 { }",
                given + "rewrite s from to1 { } to to1",
                given
                        + "rule skip { p: AndI(a, b) -> c  e: AndE1(c) -> r } => { a = r  w: W(b) }\n"
                        + "rewrite s from from1 { skip } to to1")) {
            Invocation run =
                    Invocation.of("check", "--json", "--against", required, file("mine.proof", proofs + cheat));
            assertEquals(1, run.status());
            assertEquals(
                    List.of("different", "done", "different", "different", "invalid", "missing"), run.field("status"));
        }
        assertEquals(
                2,
                Invocation.of("check", "--against", file("vague.proof", "term t = ?"), required)
                        .status());
    }
}
