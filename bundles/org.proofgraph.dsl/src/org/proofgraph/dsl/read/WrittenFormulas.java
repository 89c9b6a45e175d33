package org.proofgraph.dsl.read;

import org.proofgraph.dsl.ast.FormulaSyntax;
import org.proofgraph.logic.formula.Formula;

/** The meaning of formulas, for tools that read a part of a declaration without checking all of it. */
public final class WrittenFormulas {

    private WrittenFormulas() {
    }

    /** It recurses on the depth of the formula. */
    public static Formula of(FormulaSyntax syntax) {
        return Formulas.formula(syntax);
    }
}
