package org.proofgraph.api;

import java.util.List;
import java.util.Optional;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.reduction.Rulebook;

/** The declarations of a text, checked. */
public final class CheckedFile {
    private final List<CheckedDeclaration> declarations;

    CheckedFile(Analysis analysis) {
        Lines lines = new Lines(analysis.text());
        Rulebook rules = analysis.scope().rulebook();
        this.declarations = analysis.declarations().stream()
                .map(each -> new CheckedDeclaration(each, lines, rules))
                .toList();
    }

    /** In order. Text that is no declaration counts as one with no name, and a problem. */
    public List<CheckedDeclaration> declarations() {
        return declarations;
    }

    public Optional<CheckedDeclaration> named(String name) {
        return declarations.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    public boolean isValid() {
        return declarations.stream().allMatch(CheckedDeclaration::isValid);
    }
}
