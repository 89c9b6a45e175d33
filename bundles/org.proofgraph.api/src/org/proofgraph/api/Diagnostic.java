package org.proofgraph.api;

import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Problem;

/** A problem, and where it starts. Lines and columns count from 1, and a column is a code point. */
public final class Diagnostic {
    private final Problem problem;
    private final Lines lines;

    Diagnostic(Problem problem, Lines lines) {
        this.problem = problem;
        this.lines = lines;
    }

    /** As the command line prints it, such as {@code mismatch}. */
    public String code() {
        return problem.code().id();
    }

    public String message() {
        return problem.message();
    }

    public int line() {
        return lines.line(problem.span().start());
    }

    public int column() {
        return lines.column(problem.span().start());
    }

    @Override
    public String toString() {
        return line() + ":" + column() + ": " + message() + " [" + code() + "]";
    }
}
