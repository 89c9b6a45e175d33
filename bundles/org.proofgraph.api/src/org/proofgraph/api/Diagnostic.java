package org.proofgraph.api;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Problem;

/**
 * A problem or a note, and where it is. In a text, lines and columns count from 1, and a column is a code point. In a
 * model that was checked as such, they are 0, and there is an {@link #element}.
 */
public final class Diagnostic {
    private final Problem problem;
    private final int line;
    private final int column;
    private final Optional<EObject> element;

    Diagnostic(Problem problem, Lines lines) {
        this.problem = problem;
        this.line = lines.line(problem.span().start());
        this.column = lines.column(problem.span().start());
        this.element = Optional.empty();
    }

    Diagnostic(Problem problem, EObject element) {
        this.problem = problem;
        this.line = 0;
        this.column = 0;
        this.element = Optional.of(element);
    }

    /** As the command line prints it, such as {@code mismatch}. */
    public String code() {
        return problem.code().id();
    }

    public String message() {
        return problem.message();
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }

    /** The one at fault, in the very document that was checked. */
    public Optional<EObject> element() {
        return element;
    }

    @Override
    public String toString() {
        return (element.isPresent() ? "" : line + ":" + column + ": ") + message() + " [" + code() + "]";
    }
}
