package org.proofgraph.cli.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

/** The commands on {@code .portgraph} files that hold more than proofs. */
public class ModelCommandsTest extends CommandFixture {
    private static final String NETS = """
            signature S : interaction { Z(!p)  Drop(!p) }
            rule drop in S { d: Drop(x)  z: Z(x) } => { }
            graph g in S { d: Drop(x)  z: Z(x) }
            rewrite r from g { drop }
            strategy s in S = one(drop)
            term i = \\x. x
            """;

    @Test
    public void anExportOfAllSaysWhatItLeavesOut() throws IOException {
        Path out = file("out.portgraph", "");
        Invocation run = Invocation.of("export", file("a.proof", NETS), "--to", "xmi", "-o", out);
        assertEquals(0, run.status());
        assertTrue(
                run.err(),
                run.err().contains("a.proof:5:10: note: not exported: a .portgraph file cannot hold a strategy"));
        assertEquals(
                List.of("S", "g", "i", "drop", "r"),
                Invocation.of("check", "--json", out).field("name"));
        assertEquals(
                List.of("1", "0"), Invocation.of("normalize", "--json", out).field("steps"));
    }

    @Test
    public void aNamedDeclarationComesWithWhatItNeedsOrIsRefused() throws IOException {
        Path source = file("a.proof", NETS);
        Path out = file(
                "out.portgraph",
                Invocation.of("export", source, "r", "--to", "xmi").out());
        assertEquals(
                List.of("S", "drop", "r"), Invocation.of("check", "--json", out).field("name"));
        assertEquals(1, Invocation.of("export", source, "s", "--to", "xmi").status());
    }

    @Test
    public void aFalseScriptIsNotExportedAsTheStepsThatHold() throws IOException {
        Invocation run =
                Invocation.of("export", file("a.proof", NETS.replace("{ drop }", "{ drop  drop }")), "--to", "xmi");
        assertEquals(1, run.status());
        assertTrue(run.err(), run.err().contains("[bad-step]"));
        assertFalse(run.out().contains("<derivations"));
    }

    @Test
    public void normalisingReportsARuleThatItCannotUse() throws IOException {
        String xmi = Invocation.of("export", file("a.proof", NETS), "g", "--to", "xmi")
                .out();
        Invocation run =
                Invocation.of("normalize", file("a.portgraph", xmi.replaceFirst("(?s)(<left .*?)<edges [^>]*>", "$1")));
        assertEquals(1, run.status());
        assertTrue(run.err(), run.err().contains("[bad-rule]"));
    }

    @Test
    public void anImportGivesAxiomsConnectivesAndRules() throws IOException {
        file(
                "nat.portgraph",
                Invocation.of("export", example("recursor.proof"), "--to", "xmi")
                        .out());
        Invocation run = Invocation.of(
                "normalize",
                "--json",
                file("main.proof", "import \"nat.portgraph\"\nterm three : ℕ = plus two (Succ Zero)"));
        assertEquals(run.err(), List.of("Succ (Succ (Succ Zero))"), run.field("result"));
    }
}
