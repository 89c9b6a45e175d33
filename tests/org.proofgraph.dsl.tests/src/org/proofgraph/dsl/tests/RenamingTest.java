package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.Test;
import org.proofgraph.dsl.assist.Renaming;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.graph.Isomorphism;

/** Going to the definition of the name at the ‸, and renaming it. */
public class RenamingTest {

    @Test
    public void aNameLeadsToTheDefinitionThatIsInScope() {
        List.of(
                        "term t (x) = \\«x». (\\x. x) ‸x",
                        "term t («x») = let x = ‸x in x",
                        "term t (x) = let «x» = x in x‸",
                        "term t («x») = <\\x. x, ‸x>",
                        "term t (x) = \\(«x» : (x -> x)). ‸x",
                        "term «k» = \\x. x\nterm t = (\\k. k) ‸k",
                        "term «k» = ?\nproof p { 1: A |- A by ‸k }",
                        "graph g { conclude ‸r\n r: ImpI(x) -> «r», x }",
                        "graph g («a» : a @ (1, 2)) { a: W(‸a) }",
                        "proof p { «2»: A |- A by Ax  3: A |- A by X(2) ‸2 }",
                        "term t («f») = (‸f (")
                .forEach(Marked::assertLink);
    }

    @Test
    public void someNamesHaveNoDefinition() {
        List.of(
                        "term Ax = \\x. x\nproof p { 1: A |- A by ‸Ax }",
                        "term t = ‸later\nterm later = \\x. x",
                        "term t (A : ‸A) = A",
                        "proof p { 1: A |- A by W ‸1 }")
                .forEach(marked ->
                        assertEquals(marked, Optional.empty(), Marked.of(marked).link()));
    }

    @Test
    public void renamingRespectsShadowingAndSorts() {
        assertEquals("term t (y) = y (\\x. x) y // x", renamed("term t (x) = ‸x (\\x. x) x // x", "y"));
        assertEquals("graph g (y) { a: C(y) -> b, c }", renamed("graph g (a) { a: C(‸a) -> b, c }", "y"));
        assertEquals("graph g (a) { b: C(a) -> b, c }", renamed("graph g (a) { ‸a: C(a) -> b, c }", "b"));
        assertEquals(
                "term i = \\k. k\ngraph g { k: i() -> k }\nterm broken = (i",
                renamed("term ‸k = \\k. k\ngraph g { k: k() -> k }\nterm broken = (k", "i"));
    }

    @Test
    public void layoutKeysFollow() {
        assertEquals(
                "term t (y, x_1) = y @ { y (0, 0) W_y (1, 1) C_y_2 (2, 2) W_x_1 (3, 3) my_x (4, 4) }",
                renamed("term t (‸x, x_1) = x @ { x (0, 0) W_x (1, 1) C_x_2 (2, 2) W_x_1 (3, 3) my_x (4, 4) }", "y"));
        assertEquals(
                "proof p { a: A |- A by Ax } @ { a (1, 1) }",
                renamed("proof p { ‸1: A |- A by Ax } @ { 1 (1, 1) }", "a"));
    }

    @Test
    public void refusalsGiveTheReason() {
        assertRefused("'let' is a reserved word", "term t = \\‸x. x", "let");
        for (String name : List.of("", "a b", "_", "λx", "x.", "x//")) {
            assertRefused("A name is made of letters other than λ, digits, _ and '", "term t = \\‸x. x", name);
        }
        assertRefused("There is already a declaration named 'b'", "term ‸a = ?\nterm b = ?", "b");
        assertRefused("There is already a hypothesis named 'a'", "graph g (a) { n: AndE1(a) -> ‸b }", "a");
        assertRefused("There is already a line named '1'", "proof p { 1: A |- A by Ax  ‸2: A |- A by Ax }", "1");
        assertRefused("It would capture the 'x' on line 2", "term t = \\x ‸y.\n  x", "x");
        assertRefused("It would capture the 'k' on line 2", "term k = ?\nterm t = \\‸y. k", "k");
        assertRefused("The variable 'y' would hide it on line 1", "term t = \\‸x y. x", "y");
        assertRefused("The rule 'W' would hide it on line 2", "term ‸k = ?\nproof p { 1: A |- A by k }", "W");
        assertEquals("term t = \\y y. y", renamed("term t = \\‸x y. y", "y"));
    }

    /** The names tried are those of the text, so that many are captures; and a new one, which never is. */
    @Test
    public void whateverIsAllowedKeepsEveryGraphAndVerdict() {
        int[] refused = {0};
        forSeeds(40, seed -> {
            String text = RandomTexts.valid(seed);
            Analysis analysis = SourceFormat.PROOF.analyse(text);
            List<Declaration> before = analysis.declarations();
            List<Token> names = Tokens.of(text).stream()
                    .filter(token -> token.category() == Token.Category.NAME)
                    .toList();
            Random random = new Random(seed);
            for (int i : random.ints(15, 0, names.size()).toArray()) {
                String near = names.get(Math.max(0, i - random.nextInt(8))).text();
                Renaming.at(analysis, names.get(i).span().start(), List.of()).ifPresent(renaming -> {
                    assertEquals(Optional.empty(), renaming.objectionTo("fresh"));
                    boolean allowed = renaming.objectionTo(near).isEmpty();
                    refused[0] += allowed ? 0 : 1;
                    assertSameProofs(before, Change.apply(renaming.to(allowed ? near : "fresh"), text));
                });
            }
        });
        assertTrue(refused[0] > 30);
    }

    private static void assertSameProofs(List<Declaration> before, String text) {
        Analysis after = SourceFormat.PROOF.analyse(text);
        assertEquals(text, List.of(), after.problems());
        for (int i = 0; i < before.size(); i++) {
            assertTrue(
                    text,
                    Isomorphism.exists(
                            before.get(i).reducible().orElseThrow().graph(),
                            after.declarations()
                                    .get(i)
                                    .reducible()
                                    .orElseThrow()
                                    .graph()));
        }
    }

    private static Renaming renaming(String marked) {
        return Marked.of(marked).renaming();
    }

    private static String renamed(String marked, String name) {
        assertEquals(Optional.empty(), renaming(marked).objectionTo(name));
        return Change.apply(renaming(marked).to(name), marked.replace("‸", ""));
    }

    private static void assertRefused(String reason, String marked, String name) {
        assertEquals(Optional.of(reason), renaming(marked).objectionTo(name));
    }
}
