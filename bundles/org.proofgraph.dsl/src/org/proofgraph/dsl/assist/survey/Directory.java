package org.proofgraph.dsl.assist.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.dsl.syntax.Token;

/** The declarations above some point of a text, with those that are imported. A name keeps its first meaning. */
final class Directory {
    private final Map<String, Declared> byName = new HashMap<>();

    void add(Declared declared) {
        byName.putIfAbsent(declared.symbol().name(), declared);
    }

    Optional<Declared> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** One of these forms that is about the graphs of a signature, or about proof graphs. */
    Optional<Symbol> about(Optional<Token> signature, Token name, Survey.Form... forms) {
        return named(name.text())
                .filter(found -> List.of(forms).contains(found.survey().form())
                        && found.survey().signature().map(Token::text).equals(signature.map(Token::text)))
                .map(Declared::symbol);
    }

    /** The kinds that a net, a rule or a strategy can name, if they are a user's. */
    Members membersFor(Survey survey) {
        return new Members(survey.signature().map(Token::text).flatMap(this::named));
    }

    /** A name that can mean only a declaration. */
    Occurrence mention(Token name, Slot slot) {
        return new Occurrence(name, slot, named(name.text()).map(Declared::symbol));
    }

    /** All but the declaration's own. */
    List<Occurrence> namesIn(Survey survey) {
        List<Occurrence> names = new ArrayList<>(
                switch (survey.form()) {
                    case SCRIPT -> new ScriptText(survey).names(this);
                    case STRATEGY -> StrategyScanner.names(survey, this);
                    case NET, RULE -> NetNames.of(survey, membersFor(survey));
                    case SIGNATURE -> Members.definedIn(survey);
                    case IMPORT -> List.<Occurrence>of();
                    case PROOF, TERM, GRAPH, OTHER -> LocalNames.of(survey).resolve(this);
                });
        survey.signature().ifPresent(name -> names.add(mention(name, Slot.SIGNATURE)));
        return names;
    }
}
