package org.proofgraph.dsl.resource;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.ast.ProofFile;
import org.proofgraph.dsl.scoping.DeclarationScopes;
import org.proofgraph.dsl.scoping.FileIndex;

/** Xtext's way to the {@link DeclarationScopes} of an element of a resource, as its model is now. */
public final class ProofScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        DeclarationSyntax declaration = EcoreUtil2.getContainerOfType(context, DeclarationSyntax.class);
        if (declaration == null
                || !(declaration.eResource() instanceof ProofResource resource
                        && declaration.eContainer() instanceof ProofFile file)) {
            return IScope.NULLSCOPE;
        }
        // The cache is emptied when the model changes.
        FileIndex index = resource.getCache().get(FileIndex.class, resource, () -> resource.indexDeclarations(file));
        return resource.getCache()
                .get(
                        declaration,
                        resource,
                        () -> new DeclarationScopes(
                                declaration, index.above(file.getDeclarations().indexOf(declaration))))
                .getScope(context, reference);
    }
}
