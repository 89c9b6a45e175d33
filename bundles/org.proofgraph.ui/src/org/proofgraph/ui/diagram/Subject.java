package org.proofgraph.ui.diagram;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.text.IDocument;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** The declaration that the diagram view is about, and how many steps into its reduction. */
record Subject(IDocument document, Declaration declaration, List<String> meaning, long steps) {

    /** Its meaning is its own words and, if it uses others, theirs: spacing and comments are no part of it. */
    static Subject of(CursorTracker.Focus focus, Declaration declaration) {
        boolean usesOthers = declaration.drawing().filter(drawing -> drawing.lemmas().isEmpty()).isEmpty();
        String relevant = new Span(usesOthers ? 0 : declaration.span().start(), declaration.span().end())
                .in(focus.analysis().text());
        return new Subject(focus.document(), declaration,
                Stream.concat(Tokens.significant(relevant).stream().map(Token::text),
                        declaration.problems().stream().map(Problem::message)).toList(), 0);
    }

    Subject after(long newSteps) {
        return new Subject(document, declaration, meaning, newSteps);
    }

    boolean isNamedLike(Subject other) {
        return document == other.document && declaration.name().equals(other.declaration.name());
    }
}
