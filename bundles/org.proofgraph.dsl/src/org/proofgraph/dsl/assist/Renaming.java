package org.proofgraph.dsl.assist;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Slot;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.assist.survey.Symbol;
import org.proofgraph.dsl.read.SourceFormat;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Lines;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** The renaming of one thing that a text defines. */
public final class Renaming {
    private final Analysis analysis;
    private final String text;
    private final Bindings bindings;
    private final Symbol symbol;
    private final Survey home;
    private final List<Importer> importers;

    private Renaming(Analysis analysis, Bindings bindings, Symbol symbol, List<Analysis> others) {
        this.analysis = analysis;
        this.text = analysis.text();
        this.bindings = bindings;
        this.symbol = symbol;
        this.home = bindings.homeOf(symbol);
        this.importers = others.stream()
                .flatMap(other -> analysis.file().flatMap(file -> Importer.of(other, file)).stream())
                .toList();
    }

    /**
     * Of whatever the name at an offset defines or refers to.
     *
     * @param others files that may import this one
     */
    public static Optional<Renaming> at(Analysis analysis, int offset, List<Analysis> others) {
        Bindings bindings = new Bindings(analysis);
        return bindings.at(offset)
                .flatMap(Occurrence::symbol)
                .map(symbol -> new Renaming(analysis, bindings, symbol, others));
    }

    public String oldName() {
        return symbol.name();
    }

    /** What is being renamed, such as "variable". */
    public String noun() {
        return symbol.sort().noun();
    }

    /** Why it can have no other name, if it cannot. */
    public Optional<String> refusal() {
        return symbol.file()
                .map(file -> "'" + oldName() + "' is declared in " + file.getFileName() + ", not here")
                .or(() -> importers.stream()
                        .filter(importer -> importer.uses(symbol, home))
                        .findFirst()
                        .map(importer -> importer.describe() + " depends on the name '" + oldName() + "'"));
    }

    /** Why it cannot have this name, as far as that can be told without checking. */
    public Optional<String> objectionTo(String name) {
        return refusal()
                .or(() -> illegality(name))
                .or(() -> clash(name))
                .or(() -> clashElsewhere(name))
                .or(() -> capture(name));
    }

    /**
     * What the name would break all the same, such as a script that relies on a made-up name. It checks the text.
     *
     * @param name one that there is no objection to
     */
    public Optional<String> harmOf(String name) {
        List<Declaration> before = analysis.declarations();
        List<Declaration> after = SourceFormat.PROOF
                .analyse(Change.apply(to(name), text), analysis.file())
                .declarations();
        return IntStream.range(0, Math.min(before.size(), after.size()))
                .filter(i -> before.get(i).status() != Declaration.Status.INVALID
                        && after.get(i).status() == Declaration.Status.INVALID)
                .mapToObj(i -> "It would break '" + before.get(i).name() + "': "
                        + after.get(i).problems().get(0).message())
                .findFirst();
    }

    /** @param name one that there is no objection to */
    public List<Change> to(String name) {
        return Stream.concat(
                        mentions().map(occurrence -> new Change(occurrence.span(), name)),
                        LayoutKeys.renamed(home, bindings, symbol, name).stream())
                .toList();
    }

    /** The old name with a number, which the text has nowhere yet. */
    String unusedName() {
        Set<String> used = bindings.all().stream().map(Occurrence::name).collect(Collectors.toSet());
        return FreshNames.like(oldName(), used).next();
    }

    private Stream<Occurrence> mentions() {
        return bindings.all().stream().filter(this::isMention);
    }

    private boolean isMention(Occurrence occurrence) {
        return occurrence.symbol().filter(this::isRenamed).isPresent();
    }

    private boolean isRenamed(Symbol other) {
        return other.equals(symbol)
                || symbol.sort().isShared()
                        && other.sort() == symbol.sort()
                        && other.name().equals(oldName())
                        && other.file().isEmpty()
                        && home.span().covers(other.definition().span());
    }

    private Optional<String> illegality(String name) {
        if (Tokens.isName(name)) {
            return Optional.of("'" + name + "' is a reserved word in scripts and strategies")
                    .filter(any ->
                            Tokens.SOFT_KEYWORDS.contains(name) && mentions().anyMatch(this::isAmongKeywords));
        }
        List<Token> tokens = Tokens.of(name);
        return Optional.of(
                tokens.size() == 1 && tokens.get(0).category() == Token.Category.KEYWORD
                        ? "'" + name + "' is a reserved word"
                        : "A name is made of letters other than λ, digits, _ and '");
    }

    private boolean isAmongKeywords(Occurrence mention) {
        return mention.slot() == Slot.SCRIPT_RULE
                || bindings.surveyAt(mention.span().start()).orElseThrow().form() == Survey.Form.STRATEGY;
    }

    private Optional<String> clash(String name) {
        if (symbol.sort() == Symbol.Sort.DECLARATION) {
            return Optional.of("There is already a declaration named '" + name + "'")
                    .filter(any -> !name.equals(oldName()) && bindings.declares(name));
        }
        return bindings.definedWithin(home.form() == Survey.Form.RULE ? symbol.scope() : home.span()).stream()
                .filter(other -> other.name().equals(name)
                        && !isRenamed(other)
                        && other.sort().clashesWith(symbol.sort()))
                .findFirst()
                .map(other -> "There is already a " + other.sort().noun() + " named '" + name + "'");
    }

    private Optional<String> clashElsewhere(String name) {
        boolean exported = symbol.sort() == Symbol.Sort.DECLARATION || home.form() == Survey.Form.SIGNATURE;
        return importers.stream()
                .filter(importer -> exported && !name.equals(oldName()) && importer.has(name))
                .findFirst()
                .map(importer -> importer.describe() + " has the name '" + name + "' already");
    }

    /** Tries it out: every name must mean afterwards what it meant before. */
    private Optional<String> capture(String name) {
        List<Occurrence> before = bindings.all();
        List<Occurrence> after = bindings.of(Change.apply(to(name), text)).all();
        if (before.size() != after.size()) {
            return Optional.of("'" + name + "' would be taken for a keyword");
        }
        int changed = Arrays.mismatch(meanings(before), meanings(after));
        if (changed < 0) {
            return Optional.empty();
        }
        int line = new Lines(text).line(before.get(changed).span().start());
        if (!isMention(before.get(changed))) {
            return Optional.of("It would capture the '" + name + "' on line " + line);
        }
        String hider = after.get(changed)
                .symbol()
                .map(other -> other.sort().noun())
                .orElse(after.get(changed).slot() == Slot.RULE ? "rule" : "node kind");
        return Optional.of("The " + hider + " '" + name + "' would hide it on line " + line);
    }

    /** For each name, the index of its definition among them, or its imported symbol, or nothing. */
    private static Object[] meanings(List<Occurrence> occurrences) {
        Map<Token, Integer> indices = new HashMap<>();
        occurrences.forEach(occurrence -> indices.put(occurrence.token(), indices.size()));
        return occurrences.stream()
                .map(occurrence -> occurrence
                        .symbol()
                        .<Object>map(meant -> meant.file().isPresent() ? meant : indices.get(meant.definition())))
                .toArray();
    }
}
