package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.Test;
import org.proofgraph.dsl.assist.CommentToggle;
import org.proofgraph.dsl.assist.FoldRegion;
import org.proofgraph.dsl.assist.Highlight;
import org.proofgraph.dsl.assist.OutlineEntry;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Brackets;

/** Folds, brackets, comments and the outline. */
public class TextStructureTest {

    @Test
    public void declarationsLayoutsAndCommentsFoldIfTheyHaveSeveralLines() {
        String text = "// a\n// b\n\n// c\nterm t = ? // d\n// e\nterm u = ?\n  @ {\n  }\nproof p {\n  1:";
        assertEquals(
                List.of(
                        "// a\n// b\n false",
                        "term u = ?\n  @ {\n  }\n false",
                        "  @ {\n  }\n true",
                        "proof p {\n  1: false"),
                FoldRegion.allIn(text).stream()
                        .map(fold -> fold.lines().in(text) + " " + fold.collapsed())
                        .toList());
    }

    @Test
    public void arrowsAndCommentsHaveNoBrackets() {
        String text = "term t = <\\(f : A -> B). f /* > */, (a)>\nterm u = (\nterm v = )";
        Brackets brackets = new Brackets(text);
        Optional<Span> pair = Optional.of(new Span(text.indexOf('<'), text.indexOf('\n')));
        assertEquals(pair, brackets.pairOf(text.indexOf('<')));
        assertEquals(pair, brackets.pairOf(text.lastIndexOf('>')));
        assertEquals(pair, brackets.around(new Span(text.indexOf(','), text.indexOf(','))));
        assertEquals(Optional.empty(), brackets.pairOf(text.indexOf('>')));
        assertEquals(Optional.empty(), brackets.pairOf(text.lastIndexOf('(')));
    }

    @Test
    public void togglingACommentTwiceChangesNothing() {
        String text = "  a\r\n\r\n    // b\r\nc";
        String once = Change.apply(CommentToggle.toggle(text, new Span(3, text.indexOf('c'))), text);
        assertEquals("  // a\r\n\r\n  //   // b\r\nc", once);
        assertEquals(text, Change.apply(CommentToggle.toggle(once, new Span(0, once.indexOf('c'))), once));
        assertEquals("a\nb", Change.apply(CommentToggle.toggle("a\n//b", new Span(2, 2)), "a\n//b"));
    }

    @Test
    public void onlyWhatIsMerelyOpenIsToDo() {
        Analysis analysis = SourceFormat.PROOF.analyse("""
                term hole : A = ?
                graph open (a : A) : A & A { p: AndI(a, _) -> r  conclude r }
                graph misspelt (a : A) : A & A { p: AndI(a, b) -> r  conclude r }
                graph wrong (a : A) : B & A { p: AndI(a, _) -> r  conclude r }
                """);
        assertEquals(
                List.of("to do", "to do", "invalid", "invalid"),
                analysis.declarations().stream()
                        .map(each -> OutlineEntry.of(analysis.text(), each).remark())
                        .toList());
    }

    @Test
    public void headingsHaveKindSequentAndStatus() {
        Analysis analysis = SourceFormat.PROOF.analyse("linear term id = \\x. x\ngraph g (a : A) : B { }\nproof p {");
        assertEquals(
                List.of(
                        new OutlineEntry("id", "linear term", "⊢ A ⊃ A", Declaration.Status.VALID, false, List.of()),
                        new OutlineEntry("g", "graph", "A ⊢ B", Declaration.Status.INVALID, true, List.of()),
                        new OutlineEntry("p", "proof", "", Declaration.Status.INVALID, false, List.of())),
                analysis.declarations().stream()
                        .map(declaration -> OutlineEntry.of(analysis.text(), declaration))
                        .toList());
    }

    @Test
    public void statesHaveBracketsAndStringsHaveNone() {
        String text = "signature S { K \"]\" (a[on]) }";
        assertEquals(
                "[on]",
                new Brackets(text).pairOf(text.lastIndexOf(']')).orElseThrow().in(text));
        assertEquals(Optional.empty(), new Brackets(text).pairOf(text.indexOf(']')));
    }

    @Test
    public void aRuleFoldsWithAllItsVariants() {
        String rule = "rule r {\n} => {\n} | {\n} => {\n}\n";
        assertEquals(
                List.of(new FoldRegion(new Span(0, rule.length()), false)), FoldRegion.allIn(rule + "import \"a\""));
    }

    @Test
    public void headingsSayWhatRewritingIsAbout() {
        Analysis analysis = Marked.analyse("""
            import "arithmetic.proof"
            signature G { K (a) L (b) }
            rule r in G { k: K(a) } => { l: L(a) }
            graph n in Nat { }
            rewrite s from n { }
            strategy t = beta\
            """);
        assertEquals(
                List.of(
                        "import \"arithmetic.proof\" ",
                        "signature G K, L",
                        "rule r G",
                        "graph n Nat",
                        "rewrite s a reduction of n in 0 steps",
                        "strategy t "),
                analysis.declarations().stream()
                        .map(each -> OutlineEntry.of(analysis.text(), each))
                        .map(each -> each.kind() + " " + each.name() + " " + each.summary())
                        .toList());
    }

    @Test
    public void softKeywordsAreKeywordsOnlyWhereTheyAreNoNames() {
        String text = "term at (if) = if\nrewrite from from at { beta at to gives at } to do\n"
                + "strategy while = while(a) do(b)\nsignature S { K \"k\" (then) }";
        assertEquals(
                "term rewrite from at gives to strategy while do signature", looking(Highlight.Role.KEYWORD, text));
        assertEquals("at from while S K", looking(Highlight.Role.DECLARED_NAME, text));
        assertEquals("beta", looking(Highlight.Role.RULE, text));
        assertEquals("\"k\"", looking(Highlight.Role.STRING, text));
    }

    @Test
    public void aChangeOfLooksReachesAsFarAsItMust() {
        String text = "term t = ?\nrewrite r from t {\n  beta at a\n}\nterm u = ?";
        assertEquals(
                "rewrite r from t {\n  beta at",
                Highlight.changed(Highlight.allIn(text.replace("rewrite", "rewrit")), Highlight.allIn(text))
                        .in(text));
        assertEquals(
                0,
                Highlight.changed(Highlight.allIn(text), Highlight.allIn(text)).length());
    }

    private static String looking(Highlight.Role role, String text) {
        return Highlight.allIn(text).stream()
                .filter(each -> each.role() == role)
                .map(each -> each.span().in(text))
                .collect(Collectors.joining(" "));
    }
}
