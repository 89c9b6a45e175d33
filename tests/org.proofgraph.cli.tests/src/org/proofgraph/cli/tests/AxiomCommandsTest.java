package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

/** What the commands say of axioms. */
public class AxiomCommandsTest extends CommandFixture {
    private static final String RAA = "axiom Raa (h : ~~A) : A\n";

    @Test
    public void checkNamesTheAxiomsOfEachVerdict() throws IOException {
        Path file = file("a.proof", RAA + "term dne (h : ~~P) = Raa h\nterm again (h) = dne h\nterm id = \\x. x");
        assertEquals("""
                Raa: valid  (an axiom: ¬¬A ⊢ A)
                dne: valid  ¬¬P ⊢ P  (axiom: Raa)
                again: valid  ¬¬A ⊢ A  (axiom: Raa)
                id: valid  ⊢ A ⊃ A
                """, Invocation.of("check", file).out());
        assertEquals(
                List.of("[\"Raa\"]", "[\"Raa\"]", "[\"Raa\"]", "[]"),
                Invocation.of("check", file, "--json").field("axioms"));
        assertEquals(
                List.of("[\"Raa\"]", "[\"Raa\"]", "[]"),
                Invocation.of("normalize", file, "--json").field("axioms"));
    }

    @Test
    public void aNoteGoesToStandardErrorAndChangesNoStatus() throws IOException {
        Invocation check = Invocation.of("check", file("a.proof", "axiom R : Rain"), "--json");
        assertEquals(0, check.status());
        assertTrue(check.err(), check.err().contains("a.proof:1:7: note: 'R' proves everything"));
        assertEquals(
                "inconsistent",
                check.json()
                        .get(0)
                        .getAsJsonArray("notes")
                        .get(0)
                        .getAsJsonObject()
                        .get("code")
                        .getAsString());
        assertEquals(List.of("[]"), check.field("problems"));
    }

    @Test
    public void anAnswerMayRestOnlyOnWhatTheRequiredFileOffers() throws IOException {
        String goal = "term goal (h : ~~P) : P = ";
        Path classical = file("classical.proof", RAA + goal + "?");
        assertEquals("done", mark(classical, RAA + goal + "Raa h"));
        assertEquals("done", mark(classical, "axiom Raa (k : ~~B) : B\naxiom Spare : A\n" + goal + "Raa h"));
        assertEquals("different", mark(classical, "axiom Raa (h : A) : B\n" + goal + "Raa h"));
        assertEquals("different", mark(classical, "axiom Cheat : A\nterm hidden = Cheat\n" + goal + "hidden"));
        assertEquals("different", mark(file("plain.proof", goal + "?"), RAA + goal + "Raa h"));
    }

    @Test
    public void aConnectiveOfTheSameNameAndAnotherSymbolIsAnotherConnective() throws IOException {
        String goal = "term goal (h : A ↑ B) : A ↑ B = ";
        String nand = "connective Nand \"↑\" infix 25\n";
        assertEquals("done", mark(file("required.proof", nand + goal + "?"), nand + goal + "h"));
        assertEquals(
                "different",
                mark(file("required.proof", nand + goal + "?"), nand.replace("\"↑", "\"↓\" \"↑") + goal + "h"));
    }

    @Test
    public void anExerciseWithASymbolThatIsNotDeclaredCannotBeMarked() throws IOException {
        Path required = file("required.proof", "term goal (h : A ↑ B) : A ↑ B = ?");
        Invocation run = Invocation.of("check", "--against", required, required);
        assertEquals(2, run.status());
        assertTrue(run.err(), run.err().contains("no connective declaration"));
    }

    @Test
    public void whatIsPrintedDeclaresWhatItNeedsAndProvesTheSame() throws IOException {
        for (Path example : List.of(example("nand.proof"), example("recursor.proof"))) {
            List<Invocation> runs = new ArrayList<>(List.of(Invocation.of("normalize", example)));
            Stream.of("term", "proof", "graph")
                    .forEach(form -> runs.add(Invocation.of("export", example, "--to", form)));
            for (Invocation run : runs) {
                assertEquals(run.err(), 0, run.status());
                Invocation again = Invocation.of("check", file("again.proof", run.out()), "--json");
                assertEquals(again.out(), 0, again.status());
                assertTrue(Invocation.of("check", example, "--json")
                        .field("sequent")
                        .containsAll(again.field("sequent")));
            }
            for (String format : List.of("svg", "tikz", "latex", "dot", "coq", "xmi")) {
                assertEquals(
                        format,
                        0,
                        Invocation.of("export", example, "--to", format).status());
            }
        }
    }

    @Test
    public void anAxiomIsAParameterOfCoq() throws IOException {
        assertEquals(
                """
                Parameter Nand : Prop -> Prop -> Prop.
                Parameter NandC : forall (A B : Prop), A -> Nand (Nand B B) A -> B.

                Definition stability (A : Prop) (t : True) (n : Nand (Nand A A) True) : A :=
                  NandC True A t n.
                """,
                Invocation.of("export", example("nand.proof"), "stability", "--to", "coq")
                        .out());
    }

    private String mark(Path required, String answer) throws IOException {
        return Invocation.of("check", "--against", required, file("answer.proof", answer), "--json")
                .field("status")
                .get(0);
    }
}
