package org.proofgraph.dsl.scoping;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Scope;

/** The declarations that can be named at some point of a file: those above it, and those that they import. */
public interface VisibleDeclarations {
    Optional<DeclarationSyntax> named(String name);

    /** In the order of the text. */
    List<DeclarationSyntax> all();

    /** Stubs for declarations that have been checked, so that linking to one does not parse it again. */
    static VisibleDeclarations checked(Scope scope) {
        Map<Declaration, DeclarationSyntax> stubs = new IdentityHashMap<>();
        return new VisibleDeclarations() {
            @Override
            public Optional<DeclarationSyntax> named(String name) {
                return scope.named(name).map(found -> stubs.computeIfAbsent(found, Stubs::of));
            }

            @Override
            public List<DeclarationSyntax> all() {
                return scope.declarations().stream()
                        .map(each -> stubs.computeIfAbsent(each, Stubs::of))
                        .toList();
            }
        };
    }
}
