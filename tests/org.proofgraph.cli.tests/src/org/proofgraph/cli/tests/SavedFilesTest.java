package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.proofgraph.testing.Checkout;

/** Files as people save them, and as earlier releases did. */
public class SavedFilesTest extends CommandFixture {
    private static final String LIBRARY = "// À la carte\nterm déjà (é : Été) : ~~Été = \\k. k é\n";
    private static final String MAIN =
            "import \"library.proof\"\nterm t (a : Ñ) = déjà a\nterm wrong (ü : Ü) : ¬Ü = ü\n";

    @Test
    public void anyEncodingAndLineEndGiveTheSameResult() throws IOException {
        Invocation clean = check(StandardCharsets.UTF_8, "", "\n");
        assertEquals(List.of("true", "true", "false"), clean.field("valid"));
        for (String end : List.of("\n", "\r\n", "\r")) {
            for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                assertEquals(name, clean, check(Charset.forName(name), "\uFEFF", end));
            }
            for (String name : List.of("UTF-16LE", "UTF-16BE", "windows-1252")) {
                assertEquals(name, clean, check(Charset.forName(name), "", end));
            }
        }
    }

    @Test
    public void soDoesAPortGraphFile() throws IOException {
        String xmi = Invocation.of("export", file("library.proof", LIBRARY), "--to", "xmi")
                .out();
        for (String name : List.of("UTF-16", "windows-1252")) {
            Path saved = Files.write(
                    file("a.portgraph", ""),
                    xmi.replace("UTF-8", name).replace("\n", "\r\n").getBytes(name));
            assertEquals(new Invocation(0, "déjà: valid  Été ⊢ ¬¬Été\n", ""), Invocation.of("check", saved));
        }
    }

    @Test
    public void aPortGraphFileIsInTheEncodingThatItDeclares() throws IOException {
        Path main = file("main.proof", "import \"a.portgraph\"\nterm t (a : A) = жук a");
        String xmi = Invocation.of("export", file("a.proof", "term жук (a : Ж) = a"), "--to", "xmi")
                .out();
        for (String name : List.of("KOI8-R", "ISO-8859-5", "windows-1251", "Shift_JIS")) {
            Path saved = Files.write(
                    file("a.portgraph", ""), xmi.replace("UTF-8", name).getBytes(name));
            assertEquals(new Invocation(0, "жук: valid  Ж ⊢ Ж\n", ""), Invocation.of("check", saved));
            assertEquals(0, Invocation.of("check", main).status());
        }
    }

    @Test
    public void aFalseDeclarationOfAnEncodingIsRefused() throws IOException {
        String xmi = Files.readString(sample("graphs.portgraph"));
        for (var each : Map.of(
                        "US-ASCII",
                        "as its XML declaration says",
                        "UTF-16",
                        "but is not in it",
                        "Klingon",
                        "which is not known")
                .entrySet()) {
            Invocation run = Invocation.of("check", file("a.portgraph", xmi.replace("UTF-8", each.getKey())));
            assertEquals(2, run.status());
            assertTrue(run.err(), run.err().contains(each.getValue()));
        }
    }

    @Test
    public void aMixOfEncodingsIsRefusedWithItsLine() throws IOException {
        Path mixed = file("a.proof", "term i = λx. x\n");
        Files.write(mixed, "term é = i".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
        Invocation run = Invocation.of("check", mixed);
        assertEquals(2, run.status());
        assertTrue(run.err(), run.err().contains("line 2 is not UTF-8, as the rest of the file is"));
    }

    @Test
    public void theLocaleChangesNothing() throws IOException {
        List<Object[]> commands = Stream.of("svg", "tikz", "latex", "dot", "coq", "XMI")
                .map(format -> new Object[] {"export", sample("all.proof"), "swap", "--to", format})
                .collect(Collectors.toCollection(ArrayList::new));
        commands.add(new Object[] {"normalize", sample("all.proof"), "--trace", "--max-steps", "3"});
        List<Invocation> usual = commands.stream().map(Invocation::of).toList();
        Locale original = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG-u-nu-arab")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(tag, usual, commands.stream().map(Invocation::of).toList());
            }
        } finally {
            Locale.setDefault(original);
        }
    }

    /** The samples are never edited: a later release must read them as they are. */
    @Test
    public void theFrozenSamplesOfVersion1GiveTheirVerdicts() throws IOException {
        for (String name : List.of("all.proof", "graphs.portgraph", "terms.lam")) {
            assertEquals(
                    new Invocation(0, Files.readString(sample(name + ".expected")), ""),
                    Invocation.of("check", sample(name)));
        }
    }

    @Test
    public void soDoesThatOfVersion2() throws IOException {
        Path samples = Checkout.ROOT.resolve("tests/samples/version-2");
        assertEquals(
                new Invocation(0, Files.readString(samples.resolve("all.portgraph.expected")), ""),
                Invocation.of("check", samples.resolve("all.portgraph")));
    }

    @Test
    public void aNewerTruncatedOrForeignFileGetsAMessageAndNoVerdict() throws IOException {
        String xmi = Files.readString(sample("graphs.portgraph"));
        Map<Path, String> messages = Map.of(
                file("newer.proof", "// proofgraph format 2\nterm i = \\x. x"), "needs a newer Proofgraph",
                file("newer.portgraph", xmi.replace("formatVersion=\"1\"", "formatVersion=\"3\"")),
                        "needs a newer Proofgraph",
                file("cut.portgraph", xmi.substring(0, xmi.length() / 2)), "may be cut short",
                file("foreign.portgraph", "<html><body/></html>"), "expected part of a port graph document");
        messages.forEach((file, message) -> {
            Invocation run = Invocation.of("check", file);
            assertEquals(1, run.status());
            assertTrue(run.out(), run.out().contains(message) && !run.out().contains(": valid"));
        });
    }

    @Test
    public void anExportKeepsTheLinkAndThePermissionsAndLeavesNoOtherFile() throws IOException {
        Path real =
                Files.setPosixFilePermissions(file("real.svg", "old"), PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(real.resolveSibling("link.svg"), real);
        assertEquals(
                0,
                Invocation.of("export", sample("all.proof"), "swap", "--to", "svg", "-o", link)
                        .status());
        assertTrue(Files.isSymbolicLink(link) && Files.readString(real).endsWith("</svg>\n"));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
        assertEquals(Set.of("real.svg", "link.svg"), Set.of(folder.getRoot().list()));
    }

    static Path sample(String name) {
        return Checkout.ROOT.resolve("tests/samples/version-1").resolve(name);
    }

    private Invocation check(Charset charset, String mark, String end) throws IOException {
        Files.write(file("library.proof", ""), (mark + LIBRARY.replace("\n", end)).getBytes(charset));
        return Invocation.of(
                "check",
                "--json",
                Files.write(file("main.proof", ""), (mark + MAIN.replace("\n", end)).getBytes(charset)));
    }
}
