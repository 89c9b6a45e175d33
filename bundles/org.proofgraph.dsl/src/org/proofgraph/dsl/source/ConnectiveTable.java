package org.proofgraph.dsl.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.proofgraph.kernel.formula.Connective;
import org.proofgraph.rules.Connectives;

/** The connectives that a formula may use, by each way of writing them. Immutable. */
public final class ConnectiveTable {
    static final ConnectiveTable EMPTY = new ConnectiveTable(Map.of());

    private final Map<String, Connective> bySpelling;

    private static final class BuiltIn {
        static final ConnectiveTable TABLE = new ConnectiveTable(Connectives.ALL.stream()
                .flatMap(connective -> connective.spellings().stream().map(spelling -> Map.entry(spelling, connective)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    private ConnectiveTable(Map<String, Connective> bySpelling) {
        this.bySpelling = bySpelling;
    }

    /** Those of the calculus. */
    public static ConnectiveTable builtIn() {
        return BuiltIn.TABLE;
    }

    /** A user's constant is written by its name too, which would otherwise be taken for an atom. */
    public static List<String> spellingsOf(Connective declared) {
        return declared.arity() > 0
                ? declared.spellings()
                : Stream.concat(declared.spellings().stream(), Stream.of(declared.name()))
                        .distinct()
                        .toList();
    }

    public Optional<Connective> spelt(String spelling) {
        return Optional.ofNullable(bySpelling.get(spelling));
    }

    /** A spelling keeps its first meaning. */
    public ConnectiveTable with(Connective declared) {
        Map<String, Connective> more = new HashMap<>(bySpelling);
        spellingsOf(declared).forEach(spelling -> more.putIfAbsent(spelling, declared));
        return new ConnectiveTable(more);
    }
}
