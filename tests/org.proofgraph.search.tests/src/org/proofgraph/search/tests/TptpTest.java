package org.proofgraph.search.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.text.ParseException;
import java.util.Map;
import org.junit.Test;
import org.proofgraph.search.Tptp;

/** Reading TPTP files. */
public class TptpTest {

    @Test
    public void readsEveryPropositionalConnective() throws ParseException {
        assertEquals(
                "p ⊃ q, ¬(p ⇔ r), ¬(p ∨ q) ∧ ¬(q ∧ r) ∧ ⊤ ⊢ (r ⊃ ¬p) ∧ (p ∨ ⊥ ∨ q)",
                Tptp.read("""
                    % A comment.
                    fof(1, axiom, p => q).
                    fof('two words', hypothesis, (p <~> 'r'), file('x.p', (a))).
                    fof(c, lemma, /* here too */ (p ~| q) & (q ~& r) & $true).
                    fof(d, conjecture, ~ p <= r).
                    fof(e, conjecture, p | $false | q).
                    """).toString());
    }

    @Test
    public void anAtomThatIsNoNameGetsOneOfItsOwn() throws ParseException {
        assertEquals(
                "⊢ true' ∧ a_b ∧ a_b_1 ∧ true'",
                Tptp.read("fof(c, conjecture, true & 'a b' & a_b & true).").toString());
    }

    @Test
    public void whatIsNotPropositionalIsRefusedInPlace() {
        Map.of(
                        "fof(c, conjecture, «! [X] : p(X)).",
                        "this is a quantifier",
                        "fof(c, conjecture, p«(a)).",
                        "has arguments",
                        "fof(c, conjecture, a «= b).",
                        "in an equation",
                        "fof(c, conjecture, a & b «| c).",
                        "no precedence",
                        "«include('a.ax').",
                        "the only kind of entry",
                        "fof(c, «type, a).",
                        "a role",
                        "fof(c, axiom, a)«",
                        "the end of the file",
                        "«",
                        "expected 'fof'")
                .forEach((marked, words) -> {
                    ParseException refusal =
                            assertThrows(ParseException.class, () -> Tptp.read(marked.replace("«", "")));
                    assertEquals(marked, marked.indexOf('«'), refusal.getErrorOffset());
                    assertTrue(refusal.getMessage(), refusal.getMessage().contains(words));
                });
    }
}
