package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.Test;
import org.proofgraph.dsl.assist.DefinitionLink;
import org.proofgraph.dsl.assist.Renaming;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** Going to the definition of a name in rewriting or from an import, and renaming it. */
public class RewritingNamesTest {
    private static final String SIGNATURE = "signature S { K (a[on, off]) -> b  L (a[off, on]) }\n";
    private static final String GRAPH = "graph g (x) { i: ImpI(b) -> f, b  call: ImpE(f, x) -> r  conclude r }\n";

    @Test
    public void aNameLeadsToItsDefinition() {
        List.of(
                        "term «t» = ?\nrewrite s from ‸t { }",
                        "term «to» = ?\nrewrite s from t { beta gives ‸to }",
                        "term «t» = ?\nrewrite s from u { } to ‸t",
                        "signature «S» { }\nrule r in ‸S {",
                        "graph g { «at»: W(at) }\nrewrite s from g { erase at ‸at }",
                        "proof p { «1»: A |- A by Ax }\nrewrite s from p { beta at ‸1 }",
                        "rule «beta» { } => { }\nstrategy s = try(one(‸beta",
                        "strategy «id» = fail\nstrategy s = ‸id",
                        "signature S { K (a) L («a») }\ngraph g in S { l: L(‸a: a) }",
                        "signature S { K (a[on]) -> b[«on»] }\ngraph g in S { k: K(_) -> _[‸on] }",
                        "signature S { «K» (a) }\nstrategy s in S = setPos(kind(root, ‸K))",
                        "rule r («X», p : port) { x: ‸X(p: a) }",
                        "rule r (X, «p» : port) { x: X(‸p: a) }",
                        "rule r { w: W(a) } => { } | { w: W(«a») } => { ‸a = _ }",
                        "rule r { «w»: W(a) } => { ‸w: W(a) }",
                        "rule r { n: N(a, «a»*) } => { w*: W(‸a*) }",
                        "graph g in S («f») { k: K(‸f")
                .forEach(Marked::assertLink);
    }

    @Test
    public void aRuleOfAnotherSignatureAndACallAreBuiltIn() {
        List.of(
                        "rule beta in S { } => { }\nterm t = ?\nrewrite s from t { ‸beta }",
                        "strategy one = id\nstrategy s = ‸one(beta)")
                .forEach(marked ->
                        assertEquals(marked, Optional.empty(), Marked.of(marked).link()));
    }

    @Test
    public void anImportedNameLeadsIntoItsOwnFileEvenIfThatIsEdited() throws IOException {
        DefinitionLink kind = Marked.of("import \"arithmetic.proof\"\ngraph g in Nat { a: ‸Add(")
                .link()
                .orElseThrow();
        assertEquals(Optional.of(Marked.EXAMPLES.resolve("naturals.proof").toRealPath()), kind.file());
        assertEquals(kind.text().indexOf("Add \"+\""), kind.target().start());
        assertEquals(kind.target().shifted(7), kind.targetIn("// Add\n" + kind.text() + "// more"));
        assertEquals(
                Optional.of(Marked.EXAMPLES.resolve("arithmetic.proof").toRealPath()),
                Marked.of("import \"arith‸metic.proof\"").link().orElseThrow().file());
    }

    @Test
    public void aPortOrAStateIsRenamedInEveryKind() {
        String text = SIGNATURE + "strategy s in S = setPos(ngb(state(root, on), a))\ngraph g in S { l: L(a: _[on]) }";
        assertEquals(text.replaceAll("\\ba\\b", "c"), renamed(text.replace("L (a", "L (‸a"), "c"));
        assertEquals(text.replaceAll("\\bon\\b", "up"), renamed(text.replace("_[on", "_[‸on"), "up"));
    }

    @Test
    public void aWireSpansOneVariantAndAScriptFollowsItsNodes() {
        assertEquals(
                "rule r { w: W(b) } => { b = _ } | { w: W(a) } => { a = _ }",
                renamed("rule r { w: W(a) } => { ‸a = _ } | { w: W(a) } => { a = _ }", "b"));
        assertEquals(
                GRAPH.replace("call", "at") + "rewrite s from g { beta at at }",
                renamed(GRAPH + "rewrite s from g { beta at ‸call }", "at"));
        assertEquals(
                "term t (a) = (\\y. y) a\nrewrite s from t { beta at ImpI_y }",
                renamed("term t (a) = (\\‸x. x) a\nrewrite s from t { beta at ImpI_x }", "y"));
    }

    @Test
    public void refusalsGiveTheReason() {
        String nat = "import \"naturals.proof\"\n";
        assertRefused("'Z' is declared in naturals.proof, not here", nat + "graph g in Nat { z: ‸Z() -> _ }", "O");
        assertRefused("There is already a declaration named 'Nat'", "term ‸t = ?\n" + nat, "Nat");
        assertRefused("There is already a port named 'b'", SIGNATURE.replace("L (a", "L (‸a"), "b");
        assertRefused("There is already a wire named 'b'", "rule r { c: C(‸a) -> b, c } => { }", "b");
        assertRefused("It would capture the 'beta' on line 2", "rule ‸r { } => { }\nstrategy s = beta", "beta");
        assertRefused("It would capture the 'W' on line 1", "rule r (‸X) { x: X(a)  w: W(a) } => { }", "W");
        assertRefused("'if' is a reserved word in scripts and strategies", "rule r { } => { }\nstrategy s = ‸r", "if");
    }

    @Test
    public void aNameThatWouldBreakADeclarationIsFoundByChecking() {
        Renaming renaming = Marked.of("rule r (‸X : C) { x: X(a) -> b, c } => { x: X(a) -> c, b }")
                .renaming();
        assertEquals(Optional.empty(), renaming.objectionTo("W"));
        assertEquals(
                Optional.of("It would break 'r': there is already a kind or a variable named 'W'"),
                renaming.harmOf("W"));
    }

    @Test
    public void aFileThatImportsThisOneHasASay() throws IOException {
        Path file = Marked.EXAMPLES.resolve("naturals.proof");
        Analysis naturals = SourceFormat.PROOF.analyse(Files.readString(file), Optional.of(file));
        List<Analysis> others = List.of(
                Marked.analyse("term Zero = ?"),
                Marked.analyse("import \"naturals.proof\"\ngraph g in Nat { z: Z() -> _ }"));
        Function<String, Renaming> at = words ->
                Renaming.at(naturals, naturals.text().indexOf(words), others).orElseThrow();
        assertEquals(
                Optional.of("unsaved.proof, which imports this file, depends on the name 'Z'"),
                at.apply("Z \"0\"").refusal());
        assertEquals(
                Optional.of("unsaved.proof, which imports this file, has the name 'g' already"),
                at.apply("addZero").objectionTo("g"));
        assertEquals(Optional.empty(), at.apply("addZero").objectionTo("Zero"));
    }

    /** The names tried are those of the text, so that many are refused; and a new one, which never is. */
    @Test
    public void whateverIsAllowedKeepsEveryVerdict() {
        int[] renamed = {0};
        forSeeds(32, seed -> {
            Analysis analysis = Marked.analyse(RandomTexts.rewriting(seed));
            List<Token> names = Tokens.of(analysis.text()).stream()
                    .filter(token -> token.category() == Token.Category.NAME)
                    .toList();
            Random random = new Random(seed);
            for (int i : random.ints(15, 0, names.size()).toArray()) {
                String near = names.get(Math.max(0, i - random.nextInt(8))).text();
                Renaming.at(analysis, names.get(i).span().start(), List.of())
                        .filter(renaming -> renaming.refusal().isEmpty())
                        .ifPresent(renaming -> {
                            assertEquals(Optional.empty(), renaming.objectionTo("fresh"));
                            boolean allowed = renaming.objectionTo(near)
                                    .or(() -> renaming.harmOf(near))
                                    .isEmpty();
                            String text = Change.apply(renaming.to(allowed ? near : "fresh"), analysis.text());
                            assertEquals(text, List.of(), Marked.analyse(text).problems());
                            renamed[0]++;
                        });
            }
        });
        assertTrue(renamed[0] > 200);
    }

    private static String renamed(String marked, String name) {
        Marked cursor = Marked.of(marked);
        assertEquals(
                Optional.empty(),
                cursor.renaming().objectionTo(name).or(() -> cursor.renaming().harmOf(name)));
        return Change.apply(cursor.renaming().to(name), cursor.text());
    }

    private static void assertRefused(String reason, String marked, String name) {
        assertEquals(Optional.of(reason), Marked.of(marked).renaming().objectionTo(name));
    }
}
