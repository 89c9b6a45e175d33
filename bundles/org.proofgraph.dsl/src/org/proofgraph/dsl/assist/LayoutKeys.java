package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.ast.MarkedDeclaration;
import org.proofgraph.dsl.ast.ProofDeclaration;
import org.proofgraph.dsl.scoping.LinkedDeclaration;
import org.proofgraph.dsl.scoping.NameRole;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.syntax.Occurrence;

/**
 * The keys of a layout clause are made from names, such as {@code ImpI_x} from x, and so must follow a renaming. A
 * script may call the nodes by them too.
 */
final class LayoutKeys {
    private LayoutKeys() {}

    /** A key that may be made from the name of something else is left as it is. */
    static List<Change> renamed(Symbol symbol, String name) {
        LinkedDeclaration home = symbol.home();
        boolean hasKeys = home.root() instanceof ProofDeclaration
                || home.root() instanceof MarkedDeclaration marked && marked.getGraph() == null;
        if (symbol.sort() == Symbol.Sort.DECLARATION || !hasKeys) {
            return List.of();
        }
        Set<String> others = home.names(NameRole.DEFINITION)
                .filter(other -> other.owner() != home.root() && other.owner() != symbol.element())
                .map(Occurrence::name)
                .collect(Collectors.toSet());
        String kind = home.scopes().kindsAt(home.root()).stream()
                .map(each -> Pattern.quote(each.getName()))
                .collect(Collectors.joining("|", "(?:", ")_"));
        Pattern derived = Pattern.compile("(" + kind + ")(" + Pattern.quote(symbol.name()) + "(_[0-9]+)?)");
        List<Occurrence> keys = new ArrayList<>(home.names(NameRole.LAYOUT_KEY).toList());
        if (home.root().getName() != null) {
            keys.addAll(symbol.text().generatedNodes(home.root().getName()));
        }
        List<Change> changes = new ArrayList<>();
        for (Occurrence key : keys) {
            Matcher parts = derived.matcher(key.name());
            if (key.name().equals(symbol.name()) && symbol.sort() != Symbol.Sort.VARIABLE) {
                changes.add(new Change(key.span(), name));
            } else if (parts.matches()
                    && Stream.of(symbol.name(), parts.group(2), key.name()).noneMatch(others::contains)) {
                changes.add(new Change(key.span(), parts.group(1) + name + Objects.toString(parts.group(3), "")));
            }
        }
        return changes;
    }
}
