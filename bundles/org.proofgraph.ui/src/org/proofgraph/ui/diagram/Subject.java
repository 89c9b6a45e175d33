package org.proofgraph.ui.diagram;

import java.util.List;

import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** The declaration that the diagram view is about, and how many steps into its reduction. */
record Subject(Source source, Analysis analysis, Declaration declaration, long steps) {

    Subject after(long newSteps) {
        return new Subject(source, analysis, declaration, newSteps);
    }

    String name() {
        return declaration.name();
    }

    boolean isNamedLike(Subject other) {
        return source.document() == other.source.document() && name().equals(other.name());
    }

    /** Whether the other is the same declaration of the same text, perhaps checked again. */
    boolean isSameAs(Subject other) {
        return source.equals(other.source) && declaration.span().equals(other.declaration.span())
                && analysis.text().equals(other.analysis.text());
    }

    /** Its own words and, if it uses others, theirs: spacing and comments are no part of it. */
    List<String> meaning() {
        boolean usesOthers = declaration.drawing().filter(drawing -> drawing.lemmas().isEmpty()).isEmpty();
        String relevant = new Span(usesOthers ? 0 : declaration.span().start(), declaration.span().end())
                .in(analysis.text());
        return Tokens.significant(relevant).stream().map(Token::text).toList();
    }

    /** Where the first problem is, and what it is. */
    String firstProblem() {
        Problem problem = declaration.problems().get(0);
        return "Line " + new Lines(analysis.text()).line(problem.span().start()) + ": " + problem.message() + ".";
    }
}
