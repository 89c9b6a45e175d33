package org.proofgraph.dsl.assist;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.Symbol;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** The renaming of one thing: a declaration, a hypothesis, a variable, a wire, a node or a line. */
public final class Renaming {
    private final String text;
    private final Bindings bindings;
    private final Symbol symbol;
    private final Survey home;

    private Renaming(String text, Bindings bindings, Symbol symbol) {
        this.text = text;
        this.bindings = bindings;
        this.symbol = symbol;
        this.home = bindings.surveyAt(symbol.definition().span().start()).orElseThrow();
    }

    /** Of whatever the name at an offset defines or refers to. */
    public static Optional<Renaming> at(String text, int offset) {
        Bindings bindings = new Bindings(text);
        return bindings.at(offset).flatMap(Occurrence::symbol).map(symbol -> new Renaming(text, bindings, symbol));
    }

    public String oldName() {
        return symbol.name();
    }

    /** What is being renamed, such as "variable". */
    public String noun() {
        return symbol.sort().noun();
    }

    /** Why it cannot have this name, if it cannot. */
    public Optional<String> objectionTo(String name) {
        return illegality(name).or(() -> clash(name)).or(() -> capture(name));
    }

    /** @param name one that there is no objection to */
    public List<Change> to(String name) {
        Stream<Change> mentions = bindings.all().stream().filter(occurrence -> occurrence.means(symbol))
                .map(occurrence -> new Change(occurrence.span(), name));
        return Stream.concat(mentions, LayoutKeys.renamed(home, bindings, symbol, name).stream()).toList();
    }

    /** The old name with a number, which the text has nowhere yet. */
    String unusedName() {
        Set<String> used = bindings.all().stream().map(Occurrence::name).collect(Collectors.toSet());
        return FreshNames.like(oldName(), used).next();
    }

    private static Optional<String> illegality(String name) {
        if (Tokens.isName(name)) {
            return Optional.empty();
        }
        List<Token> tokens = Tokens.of(name);
        return Optional.of(tokens.size() == 1 && tokens.get(0).category() == Token.Category.KEYWORD
                ? "'" + name + "' is a reserved word" : "A name is made of letters other than λ, digits, _ and '");
    }

    private Optional<String> clash(String name) {
        Span region = symbol.sort() == Symbol.Sort.DECLARATION ? new Span(0, text.length()) : home.span();
        return bindings.definedWithin(region).stream()
                .filter(other -> other.name().equals(name) && !other.equals(symbol)
                        && other.sort().clashesWith(symbol.sort()))
                .findFirst().map(other -> "There is already a " + other.sort().noun() + " named '" + name + "'");
    }

    /** Tries it out: every name must mean afterwards what it meant before. */
    private Optional<String> capture(String name) {
        List<Occurrence> before = bindings.all();
        List<Occurrence> after = new Bindings(Change.apply(to(name), text)).all();
        int changed = Arrays.mismatch(meanings(before), meanings(after));
        if (changed < 0) {
            return Optional.empty();
        }
        int line = new Lines(text).line(before.get(changed).span().start());
        if (!before.get(changed).means(symbol)) {
            return Optional.of("It would capture the '" + name + "' on line " + line);
        }
        String hider = after.get(changed).symbol().map(other -> other.sort().noun())
                .orElse(after.get(changed).slot() == Slot.RULE ? "rule" : "node kind");
        return Optional.of("The " + hider + " '" + name + "' would hide it on line " + line);
    }

    /** For each name, the index of its definition among them, or -1. */
    private static int[] meanings(List<Occurrence> occurrences) {
        Map<Token, Integer> indices = new HashMap<>();
        occurrences.forEach(occurrence -> indices.put(occurrence.token(), indices.size()));
        return occurrences.stream()
                .mapToInt(occurrence -> occurrence.symbol().map(Symbol::definition).map(indices::get).orElse(-1))
                .toArray();
    }
}
