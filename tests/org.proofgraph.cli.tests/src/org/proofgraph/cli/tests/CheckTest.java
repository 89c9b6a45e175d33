package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    public void everyExampleInTheManualIsValid() throws IOException {
        int checked = 0;
        for (String page : List.of("README.md", "docs/language.md", "docs/scripts.md", "docs/systems.md")) {
            Matcher block =
                    Pattern.compile("(?s)```proof\n(.*?)```").matcher(Files.readString(Checkout.ROOT.resolve(page)));
            for (; block.find(); checked++) {
                Invocation run = Invocation.of("check", file("page.proof", block.group(1)));
                assertEquals(run.out(), 0, run.status());
            }
        }
        assertTrue(checked > 3);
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
    public void anUnreadableFileDoesNotStopTheOthers() throws IOException {
        Path latin = Files.write(file("latin.proof", ""), "\nterm é = ?".getBytes(StandardCharsets.ISO_8859_1));
        Invocation run = Invocation.of("check", "absent.proof", latin, file("a.lam", "\\x.x"));
        assertEquals(2, run.status());
        assertTrue(
                run.err(),
                run.err().contains("absent.proof: no such file") && run.err().contains("line 2 is not"));
        assertTrue(run.out(), run.out().contains("term1: valid"));
    }

    @Test
    public void badUsageIsStatus2WithAReason() throws IOException {
        Path file = example("linear.proof");
        Map.of(
                        List.of("frobnicate"),
                        "frobnicate",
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
