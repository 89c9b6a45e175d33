package org.proofgraph.dsl.assist.survey;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.dsl.syntax.Token;

/**
 * A declaration that has a name, in the text at hand or in another.
 *
 * @param file empty unless it is imported
 */
record Declared(Survey survey, Optional<Path> file) {
    Symbol symbol() {
        return symbol(Symbol.Sort.DECLARATION, survey.chunk().name().orElseThrow());
    }

    Symbol symbol(Symbol.Sort sort, Token definition) {
        return Symbol.unseen(sort, definition).in(file);
    }

    /** What a script can call its nodes, as far as that is written: their names, or the labels of a proof. */
    Map<String, Symbol> nodes() {
        Map<String, Symbol> nodes = new HashMap<>();
        new Directory()
                .namesIn(survey).stream()
                        .filter(Occurrence::isDefinition)
                        .flatMap(name -> name.symbol().stream())
                        .filter(symbol -> symbol.sort() == Symbol.Sort.NODE || symbol.sort() == Symbol.Sort.LINE)
                        .forEach(symbol -> nodes.putIfAbsent(symbol.name(), symbol.in(file)));
        return nodes;
    }
}
