package org.proofgraph.dsl.scoping;

import com.google.common.base.Suppliers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.proofgraph.dsl.ast.DeclarationSyntax;
import org.proofgraph.dsl.source.Declaration;

/** The declarations of a file by name, with those that it imports. A name keeps its first meaning. */
public final class FileIndex {
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private record Entry(int position, Supplier<DeclarationSyntax> syntax) {}

    /** Of checked declarations that have no syntax. */
    public static FileIndex ofStubs(List<Declaration> declarations) {
        FileIndex index = new FileIndex();
        declarations.forEach(each -> index.add(each.name(), 0, Suppliers.memoize(() -> Stubs.of(each))));
        return index;
    }

    /**
     * @param position that of the declaration among those of the file, or of the import that brings it
     * @param syntax is asked only when a name is looked up
     */
    public void add(String name, int position, Supplier<DeclarationSyntax> syntax) {
        entries.putIfAbsent(name, new Entry(position, syntax));
    }

    public void addAll(FileIndex imported, int position) {
        List.copyOf(imported.entries.entrySet())
                .forEach(each -> add(each.getKey(), position, each.getValue().syntax()));
    }

    public boolean has(String name) {
        return entries.containsKey(name);
    }

    public VisibleDeclarations above(int position) {
        return new VisibleDeclarations() {
            @Override
            public Optional<DeclarationSyntax> named(String name) {
                Entry entry = entries.get(name);
                return entry == null || entry.position() >= position
                        ? Optional.empty()
                        : Optional.of(entry.syntax().get());
            }

            @Override
            public List<DeclarationSyntax> all() {
                return entries.keySet().stream()
                        .flatMap(name -> named(name).stream())
                        .toList();
            }
        };
    }
}
