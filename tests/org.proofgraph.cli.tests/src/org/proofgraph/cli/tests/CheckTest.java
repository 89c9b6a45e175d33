package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;
import org.proofgraph.testing.Checkout;

/** {@code check}, and what the commands have in common. */
public class CheckTest extends CommandFixture {

    @Test
    public void everyShippedExampleIsValid() throws IOException {
        Invocation run = Invocation.of(Stream.concat(Stream.of("check", "--json"), Checkout.examples().stream())
                .toArray());
        assertEquals(run.out(), 0, run.status());
        assertEquals(Set.of("true"), Set.copyOf(run.field("valid")));
    }

    @Test
    public void aProblemHasItsPlaceItsCodeAndItsSourceLine() throws IOException {
        Path file = file("a.proof", "\uFEFFterm i = λx. x\r\nterm t : 𝐀 ⊃ B = λx. x\r\n");
        assertEquals(new Invocation(1, "i: valid  ⊢ A ⊃ A\n" + file + """
            :2:22: error: expected B, found 𝐀 [mismatch]
            term t : 𝐀 ⊃ B = λx. x
                                 ^
            t: invalid
            """, ""), Invocation.of("check", file));
        Invocation json = Invocation.of("check", "--json", file);
        assertEquals(List.of("true", "false"), json.field("valid"));
        assertEquals(
                "[{\"code\":\"mismatch\",\"message\":\"expected B, found 𝐀\",\"line\":2,\"column\":22}]",
                json.field("problems").get(1));
    }

    @Test
    public void aStepInProgressIsNotAllWell() throws IOException {
        Invocation run = Invocation.of("check", "--json", file("a.proof", "graph g : A { e: Eps() -> r conclude r }"));
        assertEquals(1, run.status());
        assertEquals(List.of("null"), run.field("valid"));
    }

    @Test
    public void aScriptFromAStepInProgressIsValidOnlyIfItReachesAProof() throws IOException {
        Invocation run = Invocation.of("check", "--json", file("a.proof", """
                graph conjured : ((A -> B) -> A) -> A { e: Eps() -> r conclude r }
                rewrite peirce from conjured { }
                graph littered (a : A) : A { e: Eps() -> w  f: Eps(w) conclude a }
                rewrite tidy from littered { epsilonPair }
                """));
        assertEquals(List.of("null", "null", "null", "true"), run.field("valid"));
    }

    @Test
    public void aPortGraphFileCannotForgeAVerdictOrHalfMarkAGraph() throws IOException {
        String xmi = Invocation.of("export", file("a.proof", "linear term i = \\x. x"), "--to", "xmi")
                .out();
        Invocation forged =
                Invocation.of("check", file("a.portgraph", xmi.replace("name=\"i\"", "name=\"p: valid  ⊢ B&#10;i\"")));
        assertEquals("\"p: valid  ⊢ B i\": valid  ⊢ A ⊃ A\n", forged.out());
        Invocation marked =
                Invocation.of("check", file("b.portgraph", xmi.replace("value=\"true\"", "value=\"True\"")));
        assertTrue(marked.out(), marked.out().contains("expected true or false for linear, found 'True'"));
    }

    @Test
    public void anUnreadableFileDoesNotStopTheOthers() throws IOException {
        Path binary = Files.write(file("binary.proof", ""), new byte[] {'\n', 'a', 'b', 'c', 'd', 'e', 'f', 0});
        Invocation run = Invocation.of("check", "absent.proof", binary, file("a.lam", "\\x.x"));
        assertEquals(2, run.status());
        assertTrue(
                run.err(),
                run.err().contains("absent.proof: no such file") && run.err().contains("line 2 has a zero byte"));
        assertTrue(run.out(), run.out().contains("term1: valid"));
    }

    @Test
    public void badUsageIsStatus2WithAReason() throws IOException {
        Path file = example("linear.proof");
        Map.of(
                        List.of("frobnicate"),
                        "there is no command 'frobnicate'",
                        List.of("prove", "--timeout", "x", "A"),
                        "expected a number, found 'x'",
                        List.of("check"),
                        "FILE",
                        List.of("normalize", file, "nobody"),
                        "no declaration named 'nobody'",
                        List.of("normalize", file, "--rules", "mine"),
                        "one of complete, paper",
                        List.of("normalize", file, "--strategy", "mine"),
                        "normal or random",
                        List.of("normalize", file, "--max-steps", "-1"),
                        "0 or more",
                        List.of("export", file),
                        "--to")
                .forEach((arguments, reason) -> {
                    Invocation run = Invocation.of(arguments.toArray());
                    assertEquals(2, run.status());
                    assertTrue(run.err(), run.out().isEmpty() && run.err().contains(reason));
                });
    }

    @Test
    public void hasHelpAndTheVersionOfTheBuild() throws IOException {
        assertTrue(Invocation.of("normalize", "--help").out().contains("--max-steps"));
        String version = Invocation.of("--version").out().strip().substring("Proofgraph ".length());
        assertTrue(Files.readString(Checkout.ROOT.resolve("pom.xml")).contains("<version>" + version));
    }
}
