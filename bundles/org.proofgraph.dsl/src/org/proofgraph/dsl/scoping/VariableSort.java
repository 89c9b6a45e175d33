package org.proofgraph.dsl.scoping;

import java.util.Locale;
import java.util.Optional;
import org.proofgraph.dsl.ast.VariableSyntax;

/** What a variable of a rule can range over, besides a list of kinds. */
public enum VariableSort {
    PORT("the name of any port"),
    REGION("all that is inside a scope"),
    INFERENCE("any axiom, or logical kind that owns no scope");

    private final String description;

    VariableSort(String description) {
        this.description = description;
    }

    /** Empty for a variable that ranges over kinds. The variable must be linked. */
    public static Optional<VariableSort> of(VariableSyntax variable) {
        return variable.getRange().size() == 1
                ? Stubs.meaning(variable.getRange().get(0), VariableSort.class)
                : Optional.empty();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }
}
