package org.proofgraph.dsl.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.reduction.Rulebook;

/** The declarations that a name can mean at some point of a file: those above it, and those that they import. */
public final class Scope {

    private final Map<String, Declaration> byName = new LinkedHashMap<>();

    public static Scope after(List<Declaration> declarations) {
        Scope scope = new Scope();
        declarations.forEach(scope::add);
        return scope;
    }

    /** A name keeps its first meaning. */
    public void add(Declaration declaration) {
        declaration
                .as(Definition.OfImport.class)
                .ifPresent(imported -> imported.declarations().forEach(this::add));
        if (!declaration.name().isEmpty()) {
            byName.putIfAbsent(declaration.name(), declaration);
        }
    }

    public Optional<Declaration> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    public List<Declaration> declarations() {
        return List.copyOf(byName.values());
    }

    /** With the rules that are valid. */
    public Rulebook rulebook() {
        return new Rulebook(valid(Definition.OfRule.class).values().stream()
                .map(Definition.OfRule::rule)
                .toList());
    }

    /** The valid definitions of one sort, by name and in order. */
    public <T extends Definition> Map<String, T> valid(Class<T> sort) {
        Map<String, T> definitions = new LinkedHashMap<>();
        byName.forEach((name, declaration) -> declaration
                .as(sort)
                .filter(any -> declaration.problems().isEmpty())
                .ifPresent(definition -> definitions.put(name, definition)));
        return definitions;
    }
}
