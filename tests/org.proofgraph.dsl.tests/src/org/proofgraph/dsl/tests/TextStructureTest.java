package org.proofgraph.dsl.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;

import org.junit.Test;
import org.proofgraph.dsl.assist.Brackets;
import org.proofgraph.dsl.assist.Commenting;
import org.proofgraph.dsl.assist.Foldable;
import org.proofgraph.dsl.assist.Heading;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Span;

/** Folds, brackets, comments and the outline. */
public class TextStructureTest {

    @Test
    public void declarationsLayoutsAndCommentsFoldIfTheyHaveSeveralLines() {
        String text = "// a\n// b\n\n// c\nterm t = ? // d\n// e\nterm u = ?\n  @ {\n  }\nproof p {\n  1:";
        assertEquals(List.of("// a\n// b\n false", "term u = ?\n  @ {\n  }\n false", "  @ {\n  }\n true",
                "proof p {\n  1: false"),
                Foldable.allIn(text).stream().map(fold -> fold.lines().in(text) + " " + fold.collapsed()).toList());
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
        String once = Change.apply(Commenting.toggle(text, new Span(3, text.indexOf('c'))), text);
        assertEquals("  // a\r\n\r\n  //   // b\r\nc", once);
        assertEquals(text, Change.apply(Commenting.toggle(once, new Span(0, once.indexOf('c'))), once));
        assertEquals("a\nb", Change.apply(Commenting.toggle("a\n//b", new Span(2, 2)), "a\n//b"));
    }

    @Test
    public void headingsHaveKindSequentAndStatus() {
        Analysis analysis = SourceFormat.PROOF.analyse("linear term id = \\x. x\ngraph g (a : A) : B { }\nproof p {");
        assertEquals(List.of(new Heading("id", "linear term", "⊢ A ⊃ A", Declaration.Status.VALID),
                new Heading("g", "graph", "A ⊢ B", Declaration.Status.INVALID),
                new Heading("p", "proof", "", Declaration.Status.INVALID)),
                analysis.declarations().stream().map(declaration -> Heading.of(analysis, declaration)).toList());
    }
}
