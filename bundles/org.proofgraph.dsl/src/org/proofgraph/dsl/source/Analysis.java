package org.proofgraph.dsl.source;

import java.util.List;
import java.util.Optional;

/** A text and its declarations, in order. */
public record Analysis(String text, List<Declaration> declarations) {

    public Analysis {
        declarations = List.copyOf(declarations);
    }

    public List<Problem> problems() {
        return declarations.stream().flatMap(declaration -> declaration.problems().stream()).toList();
    }

    public Optional<Declaration> named(String name) {
        return declarations.stream().filter(declaration -> declaration.name().equals(name)).findFirst();
    }

    /** The last declaration that starts at or before an offset, or else the first of all. */
    public Optional<Declaration> at(int offset) {
        return declarations.stream().reduce((last, next) -> next.span().start() <= offset ? next : last);
    }
}
