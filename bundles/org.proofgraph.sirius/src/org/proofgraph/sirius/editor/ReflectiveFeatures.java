package org.proofgraph.sirius.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reads and writes the models of Sirius and GMF by the names of their features. */
final class ReflectiveFeatures {

    private ReflectiveFeatures() {}

    /** Null if it is not set, or if the class has no such feature. */
    static Object get(EObject element, String feature) {
        EStructuralFeature found = element.eClass().getEStructuralFeature(feature);
        return found == null ? null : element.eGet(found);
    }

    static Optional<EObject> object(EObject element, String feature) {
        return get(element, feature) instanceof EObject value ? Optional.of(value) : Optional.empty();
    }

    static List<EObject> list(EObject element, String feature) {
        return get(element, feature) instanceof List<?> values
                ? values.stream().map(EObject.class::cast).toList()
                : List.of();
    }

    /** Sets a feature, unless it has that value already. */
    static void set(EObject element, String feature, Object value) {
        if (!Objects.equals(get(element, feature), value)) {
            element.eSet(element.eClass().getEStructuralFeature(feature), value);
        }
    }

    /** Sets an attribute from its serialised form. */
    static void parse(EObject element, String attribute, String text) {
        set(
                element,
                attribute,
                EcoreUtil.createFromString(
                        ((EAttribute) element.eClass().getEStructuralFeature(attribute)).getEAttributeType(), text));
    }
}
