package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertEquals;
import static org.proofgraph.testing.RandomTerms.forSeeds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import org.proofgraph.dsl.assist.Formatting;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.testing.Checkout;

/** Formatting changes white space and nothing else. */
public class FormattingTest {

    @Test
    public void proofsAndGraphsGetColumns() {
        assertEquals("""
            proof p : A, A |- A {
              1: A |- A     by Ax  // first
              // then
              2: A, A |- A  by W 1
              3: A, A |- A  by X(1) 2
            }

            graph g (p : ~A & B @ (0, -1)) {
              left: AndE1(p) -> a @ (1, 2)
              w:    Eps() -> _
              conclude a
            }
            """, formatted("""

                  proof p:A,A|-A
                {1 :A|-A by Ax  // first
                        // then
                2:A , A|-A by W 1 3:A,A|-A by X (1) 2}\s

                graph g(p:~ A&B@(0,- 1)){left:AndE1 (p)->a@(1,2) w:Eps( )->_ conclude a}\
                """));
    }

    @Test
    public void aTermKeepsItsLineBreaksAndItsLayoutGetsLinesOfItsOwn() {
        assertEquals(
                """
                term t (a) =
                  let f = \\x (y : A). x in <f a,
                    a>
                  @ {
                    a (0, 0)  ImpI_x (1, -1)
                    conclude (2, 2)
                  }
                """,
                formatted(
                        "term t(a)=\n        let f=\\ x(y:A).x in< f a ,\n a >@{a(0,0) ImpI_x(1,-1)\n conclude(2,2)}"));
    }

    @Test
    public void signaturesRulesScriptsAndStrategies() {
        assertEquals("""
            import "a.proof"
            signature S : interaction {
              K "k" (a[on, off]) -> !b
              L ()
            }
            rule r in S (X : K | L) {
              x:     X(a: u + v[on])
              many*: K(_) -> b: w*
            } => {
              u = _
            } | {
            } => {
            }
            rewrite s from g {
              r at at gives to
              r
            } to h
            strategy t = if(r) then(repeat(r)(2)) orelse (id; ppick(
                  r : 0.5))
            """, formatted("""
                import"a.proof" signature S:interaction{K"k"(a [on,off])->! b L()}
                rule r in S(X:K|L){x :X (a :u+v [ on ])many * :K(_)->b :w *}
                =>{u=_}|{}=>{}
                rewrite s from g{r at at gives to r}
                to h
                strategy t=if (r)then (repeat (r) (2))orelse(id ;ppick(
                 r:0 . 5))\
                """));
    }

    @Test
    public void lineEndsAndBrokenDeclarationsAreKept() {
        assertEquals(
                "term a = ?\r\n  term  b=( x  \r\n\r\n\r\nproof p {\r\n  1: A |- A  by Ax\r\n}\r\n",
                formatted("term a=?\r\n  term  b=( x  \r\n\r\n\r\nproof p{1:A|-A by Ax}"));
    }

    @Test
    public void theExamplesAreFormatted() throws IOException {
        for (Path example : Checkout.examples()) {
            String text = Files.readString(example);
            assertEquals(text, formatted(text));
        }
    }

    @Test
    public void itKeepsTokensCommentsAndVerdictsAndIsIdempotent() {
        forSeeds(120, seed -> assertHarmless(RandomTexts.valid(seed), seed));
        forSeeds(64, seed -> assertHarmless(RandomTexts.rewriting(seed / 2), seed));
    }

    private static void assertHarmless(String valid, long seed) {
        String untidy = RandomTexts.untidy(valid, seed);
        String text = seed % 2 == 0 ? untidy : RandomTexts.damaged(untidy, seed);
        String once = formatted(text);
        assertEquals(tokens(text), tokens(once));
        assertEquals(verdicts(seed % 2 == 0 ? valid : text), verdicts(once));
        assertEquals(once, formatted(once));
    }

    private static List<Declaration.Status> verdicts(String text) {
        return Marked.analyse(text).declarations().stream()
                .map(Declaration::status)
                .toList();
    }

    private static List<String> tokens(String text) {
        return Tokens.of(text).stream()
                .filter(token -> token.category() != Token.Category.SPACE)
                .map(Token::text)
                .toList();
    }

    private static String formatted(String text) {
        return Change.apply(Formatting.of(SourceFormat.PROOF.analyse(text)), text);
    }
}
