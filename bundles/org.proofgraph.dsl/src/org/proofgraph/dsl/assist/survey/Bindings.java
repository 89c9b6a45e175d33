package org.proofgraph.dsl.assist.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

import org.proofgraph.dsl.source.Span;

/** What each name in a text means, by the rules that the elaborators follow. It takes no parsing and no checking. */
public final class Bindings {
    private final NavigableMap<Integer, Survey> surveys = new TreeMap<>();
    private final NavigableMap<Integer, Occurrence> occurrences = new TreeMap<>();

    public Bindings(String text) {
        Map<String, Symbol> declarations = new HashMap<>();
        for (Survey survey : Survey.allIn(text)) {
            surveys.put(survey.span().start(), survey);
            LocalNames.of(survey).resolve(declarations).forEach(this::add);
            survey.chunk().name().ifPresent(name -> {
                Symbol symbol = new Symbol(Symbol.Sort.DECLARATION, name, new Span(survey.span().end(), text.length()));
                declarations.putIfAbsent(name.text(), symbol);
                add(new Occurrence(name, Slot.DEFINITION, Optional.of(symbol)));
            });
        }
    }

    /** The last declaration that starts at or before an offset. */
    public Optional<Survey> surveyAt(int offset) {
        return Optional.ofNullable(surveys.floorEntry(offset)).map(Map.Entry::getValue);
    }

    /** The name that a cursor at this offset is in, or at either end of. */
    public Optional<Occurrence> at(int offset) {
        return Optional.ofNullable(occurrences.floorEntry(offset)).map(Map.Entry::getValue)
                .filter(occurrence -> offset <= occurrence.span().end());
    }

    /** In the order of the text. */
    public List<Occurrence> all() {
        return List.copyOf(occurrences.values());
    }

    public List<Occurrence> within(Span span) {
        return List.copyOf(occurrences.subMap(span.start(), span.end()).values());
    }

    public List<Symbol> definedWithin(Span span) {
        return within(span).stream().filter(occurrence -> occurrence.slot() == Slot.DEFINITION)
                .flatMap(occurrence -> occurrence.symbol().stream()).toList();
    }

    /** What the declaration at an offset has named, and can be referred to from there. The innermost comes first. */
    public List<Symbol> localsAt(int offset) {
        List<Symbol> inScope = new ArrayList<>(surveyAt(offset).map(Survey::span).map(this::definedWithin)
                .orElse(List.of()));
        inScope.removeIf(symbol -> offset < symbol.scope().start() || symbol.scope().end() <= offset);
        inScope.sort(Comparator.comparingInt(symbol -> symbol.scope().start()));
        Collections.reverse(inScope);
        Set<String> seen = new HashSet<>();
        return inScope.stream().filter(symbol -> seen.add(symbol.name())).toList();
    }

    private void add(Occurrence occurrence) {
        occurrences.put(occurrence.span().start(), occurrence);
    }
}
