package org.proofgraph.dsl.assist.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;

/** What each name in a text means, by the rules that the elaborators follow. The text need not parse. */
public final class Bindings {
    private final NavigableMap<Integer, Survey> surveys = new TreeMap<>();
    private final NavigableMap<Integer, Occurrence> occurrences = new TreeMap<>();
    private final Directory directory = new Directory();
    private final Map<String, Imported> imports;

    /** Its imports bring nothing. */
    public Bindings(String text) {
        this(text, Map.of());
    }

    public Bindings(Analysis analysis) {
        this(analysis.text(), analysis);
    }

    /** @param similar of a text with the same imports */
    public Bindings(String text, Analysis similar) {
        this(text, Imported.by(similar));
    }

    private Bindings(String text, Map<String, Imported> imports) {
        this.imports = imports;
        for (Survey survey : Survey.allIn(text)) {
            surveys.put(survey.span().start(), survey);
            directory.namesIn(survey).forEach(this::add);
            survey.path()
                    .map(Token::text)
                    .map(imports::get)
                    .ifPresent(imported -> imported.declarations().forEach(directory::add));
            if (survey.chunk().name().isPresent()) {
                Declared declared = new Declared(survey, Optional.empty());
                directory.add(declared);
                add(Occurrence.defining(declared.symbol()));
            }
        }
    }

    /** Those of another text with the same imports. */
    public Bindings of(String text) {
        return new Bindings(text, imports);
    }

    /** The file that the path of an import has led to. */
    public Optional<Path> fileOf(Token path) {
        return Optional.ofNullable(imports.get(path.text())).map(Imported::file);
    }

    /** Whether the text has a declaration of that name, or imports one. */
    public boolean declares(String name) {
        return directory.named(name).isPresent();
    }

    /** The declaration that defines one of its symbols, in whichever file. */
    public Survey homeOf(Symbol symbol) {
        Span place = symbol.definition().span();
        return symbol.file().isEmpty()
                ? surveyAt(place.start()).orElseThrow()
                : imports.values().stream()
                        .flatMap(imported -> imported.declarations().stream())
                        .filter(each -> each.file().equals(symbol.file()))
                        .map(Declared::survey)
                        .filter(survey -> survey.span().covers(place))
                        .findFirst()
                        .orElseThrow();
    }

    /** What the scripts from a declaration call nodes that have no written name. */
    public List<Token> madeUpNodes(String start) {
        return surveys.values().stream()
                .filter(survey -> survey.form() == Survey.Form.SCRIPT
                        && new ScriptText(survey)
                                .start()
                                .filter(name -> name.is(start))
                                .isPresent())
                .flatMap(script -> within(script.span()).stream())
                .filter(name -> name.slot() == Slot.SCRIPT_NODE && name.symbol().isEmpty())
                .map(Occurrence::token)
                .toList();
    }

    /** The last declaration that starts at or before an offset. */
    public Optional<Survey> surveyAt(int offset) {
        return Optional.ofNullable(surveys.floorEntry(offset)).map(Map.Entry::getValue);
    }

    /** The name that a cursor at this offset is in, or at either end of. */
    public Optional<Occurrence> at(int offset) {
        return Optional.ofNullable(occurrences.floorEntry(offset))
                .map(Map.Entry::getValue)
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
        return within(span).stream()
                .filter(Occurrence::isDefinition)
                .flatMap(occurrence -> occurrence.symbol().stream())
                .toList();
    }

    /** What the declaration at an offset has named, and can be referred to from there. The innermost comes first. */
    public List<Symbol> localsAt(int offset) {
        List<Symbol> inScope = new ArrayList<>(
                surveyAt(offset).map(Survey::span).map(this::definedWithin).orElse(List.of()));
        inScope.removeIf(
                symbol -> offset < symbol.scope().start() || symbol.scope().end() <= offset);
        inScope.sort(Comparator.comparingInt(symbol -> symbol.scope().start()));
        Collections.reverse(inScope);
        Set<String> seen = new HashSet<>();
        return inScope.stream().filter(symbol -> seen.add(symbol.name())).toList();
    }

    private void add(Occurrence occurrence) {
        occurrences.put(occurrence.span().start(), occurrence);
    }
}
