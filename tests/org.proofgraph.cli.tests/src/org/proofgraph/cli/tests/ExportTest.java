package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Test;

/** {@code export}. */
public class ExportTest extends CommandFixture {

    @Test
    public void everyFormKeepsTheNamesTheSequentsAndTheNormalForms() throws IOException {
        for (String name : List.of("translation.proof", "normalisation.proof", "linear.proof")) {
            for (String format : List.of("term", "proof", "graph", "xmi")) {
                Path out = file("xmi".equals(format) ? "out.portgraph" : "out.proof", "");
                assertEquals(
                        new Invocation(0, "", ""), Invocation.of("export", example(name), "--to", format, "-o", out));
                for (String field : List.of("name", "valid", "sequent")) {
                    assertEquals(
                            Invocation.of("check", "--json", example(name)).field(field),
                            Invocation.of("check", "--json", out).field(field));
                }
                assertEquals(normalForms(example(name)), normalForms(out));
            }
        }
    }

    @Test
    public void aTermKeepsItsSharing() throws IOException {
        assertEquals(
                "term copyNode (f : A ⊃ B, a : A) : B ∧ B = let x = f a in ⟨x, x⟩\n",
                Invocation.of("export", example("normalisation.proof"), "copyNode", "--to", "term")
                        .out());
    }

    @Test
    public void svgIsWellFormedAndShowsEachNodeAndFormula() throws Exception {
        String svg = Invocation.of("export", example("translation.proof"), "commutative", "--to", "svg")
                .out();
        var texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName("text");
        assertEquals(
                Set.of("h1 : A ∧ B", "C", "A ∧ B", "∧E₁", "∧E₂", "A", "B", "∧I", "B ∧ A"),
                IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent())
                        .collect(Collectors.toSet()));
    }

    @Test
    public void anUnfinishedProofIsDrawnAndReported() throws IOException {
        Invocation run = Invocation.of("export", file("a.proof", "term t (a) = <a, ?>"), "--to", "svg");
        assertEquals(1, run.status());
        assertTrue(run.out().contains("rx=\"0\" stroke=") && run.err().contains("[open-port]"));
    }

    @Test
    public void aFailedExportLeavesTheOldFile() throws IOException {
        Path out = file("out.proof", "old");
        Invocation run = Invocation.of("export", example("beyond.proof"), "--to", "proof", "-o", out);
        assertEquals(1, run.status());
        assertTrue(run.err(), run.err().contains("an untyped declaration has no derivation [not-exportable]"));
        assertEquals("old", Files.readString(out));
    }

    @Test
    public void willNotWriteOverItsInput() throws IOException {
        Path file = file("a.proof", "term t = \\x. x // mine");
        assertEquals(
                2, Invocation.of("export", file, "--to", "graph", "-o", file).status());
        assertTrue(Files.readString(file).endsWith("mine"));
    }

    /** A derivation has no names for its hypotheses. */
    private static List<String> normalForms(Path file) {
        return Invocation.of("normalize", file, "--as", "proof", "--json").field("result");
    }
}
