package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.Symbol;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.syntax.Token;

/**
 * The keys of a layout clause are made from names, such as {@code ImpI_x} from x, and so must follow a renaming. A
 * script may call the nodes by them too.
 */
final class LayoutKeys {
    private static final String KIND = Slot.NODE_KIND.builtIns().stream().collect(Collectors.joining("|", "(?:", ")_"));

    private LayoutKeys() {}

    /** A key that may be made from the name of something else is left as it is. */
    static List<Change> renamed(Survey survey, Bindings bindings, Symbol symbol, String name) {
        if (symbol.sort() == Symbol.Sort.DECLARATION) {
            return List.of();
        }
        Set<String> others = bindings.definedWithin(survey.span()).stream()
                .filter(other -> other.sort() != Symbol.Sort.DECLARATION && !other.equals(symbol))
                .map(Symbol::name)
                .collect(Collectors.toSet());
        Pattern derived = Pattern.compile("(" + KIND + ")(" + Pattern.quote(symbol.name()) + "(_[0-9]+)?)");
        List<Change> changes = new ArrayList<>();
        List<Token> keys = new ArrayList<>(survey.layoutKeys());
        if (survey.form() == Survey.Form.TERM || survey.form() == Survey.Form.PROOF) {
            survey.chunk().name().ifPresent(start -> keys.addAll(bindings.madeUpNodes(start.text())));
        }
        for (Token key : keys) {
            Matcher parts = derived.matcher(key.text());
            if (key.is(symbol.name()) && symbol.sort() != Symbol.Sort.VARIABLE) {
                changes.add(new Change(key.span(), name));
            } else if (parts.matches()
                    && Stream.of(symbol.name(), parts.group(2), key.text()).noneMatch(others::contains)) {
                changes.add(new Change(key.span(), parts.group(1) + name + Objects.toString(parts.group(3), "")));
            }
        }
        return changes;
    }
}
