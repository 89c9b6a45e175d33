package org.proofgraph.rewrite.emf;

import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What the metamodel asks of an element, and loading does not check: it has each required feature, lists nothing twice,
 * and refers only to its own document. Code that reads an element afterwards need not test for null.
 */
public final class Conformance {
    private Conformance() {}

    /** Checks an element with all that it contains. */
    public static void checkAll(EObject element) throws ModelException {
        check(element);
        for (Iterator<EObject> contents = element.eAllContents(); contents.hasNext(); ) {
            check(contents.next());
        }
    }

    /** Checks the features of one element. */
    public static void check(EObject element) throws ModelException {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            String what =
                    "'" + feature.getName() + "' for this " + element.eClass().getName();
            ModelException.require(
                    !feature.isRequired() || element.eIsSet(feature), "expected " + what + ", found none", element);
            if (element.eIsSet(feature) && !(feature instanceof EReference reference && reference.isContainment())) {
                Object value = element.eGet(feature);
                checkValues(feature.isMany() ? (List<?>) value : List.of(value), what, element);
            }
        }
    }

    private static void checkValues(List<?> values, String what, EObject element) throws ModelException {
        Set<Object> seen = new HashSet<>();
        for (Object value : values) {
            ModelException.require(
                    value != null && seen.add(value), "expected each value of " + what + " once", element);
            ModelException.require(
                    !(value instanceof EObject target)
                            || EcoreUtil.getRootContainer(target) == EcoreUtil.getRootContainer(element),
                    "expected " + what + " in the same document, found it elsewhere",
                    element);
        }
    }
}
