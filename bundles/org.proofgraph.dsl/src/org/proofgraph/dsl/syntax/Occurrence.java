package org.proofgraph.dsl.syntax;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.proofgraph.dsl.ast.AstPackage;
import org.proofgraph.dsl.ast.Named;
import org.proofgraph.dsl.source.Span;

/**
 * A name where it is written: the value of an attribute of a syntax element, or one of its cross-references.
 *
 * @param index among the values of a feature that has many
 */
public record Occurrence(EObject owner, EStructuralFeature feature, int index, Token token) {
    public String name() {
        return token.text();
    }

    public Span span() {
        return token.span();
    }

    /** The element that this gives its name to, if it does. */
    public Optional<Named> defined() {
        return feature == AstPackage.Literals.NAMED__NAME ? Optional.of((Named) owner) : Optional.empty();
    }
}
