package org.proofgraph.dsl.scoping;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.proofgraph.dsl.ast.Named;

/** A scope that can find one name without listing all. */
final class LookupScope extends AbstractScope {
    private final Function<String, Optional<? extends Named>> lookup;
    private final Supplier<Stream<? extends Named>> elements;

    LookupScope(
            Function<String, Optional<? extends Named>> lookup,
            Supplier<Stream<? extends Named>> elements,
            IScope parent) {
        super(parent, false);
        this.lookup = lookup;
        this.elements = elements;
    }

    /** Of several with one name, the first counts. */
    static IScope of(List<? extends Named> elements, IScope parent) {
        Map<String, Named> byName = new LinkedHashMap<>();
        for (Named element : elements) {
            if (element.getName() != null) {
                byName.putIfAbsent(element.getName(), element);
            }
        }
        return new LookupScope(name -> Optional.ofNullable(byName.get(name)), byName.values()::stream, parent);
    }

    @Override
    protected Iterable<IEObjectDescription> getAllLocalElements() {
        return elements.get()
                .map(element -> EObjectDescription.create(element.getName(), element))
                .toList();
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
        Optional<? extends Named> found = lookup.apply(name.getFirstSegment());
        return found.isPresent() ? List.of(EObjectDescription.create(name, found.get())) : List.of();
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByEObject(
            EObject object, org.eclipse.emf.common.util.URI uri) {
        return object instanceof Named named
                        && named.getName() != null
                        && lookup.apply(named.getName()).map(EcoreUtil::getURI).equals(Optional.of(uri))
                ? List.of(EObjectDescription.create(named.getName(), named))
                : List.of();
    }
}
