package org.proofgraph.dsl.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Problem;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.logic.ProblemCode;

/** Tells a use of a later declaration that is circular from one that only needs the two to change places. */
final class CycleDetector {

    private final Map<String, Set<String>> uses = new HashMap<>();
    private final Map<Span, String> usedAhead = new HashMap<>();

    void noteUse(String user, String used) {
        uses.computeIfAbsent(user, key -> new LinkedHashSet<>()).add(used);
    }

    /** Notes the use of a name that no declaration above has. */
    void noteUseAhead(String used, Span place) {
        usedAhead.put(place, used);
    }

    /**
     * Turns each unknown name that closes a cycle into a problem that lists the cycle. The whole file must have been
     * read.
     */
    Declaration named(Declaration declaration) {
        return declaration.problems().isEmpty()
                ? declaration
                : declaration.with(declaration.problems().stream()
                        .map(problem -> Optional.ofNullable(
                                        problem.code() == ProblemCode.UNKNOWN_NAME
                                                ? usedAhead.get(problem.span())
                                                : null)
                                .flatMap(used -> way(used, declaration.name()))
                                .map(way -> new Problem(
                                        ProblemCode.CYCLE,
                                        "the reasoning is circular: " + declaration.name() + " uses "
                                                + String.join(" uses ", way),
                                        problem.span()))
                                .orElse(problem))
                        .toList());
    }

    private Optional<Deque<String>> way(String from, String to) {
        Map<String, String> reachedFrom = new HashMap<>(Map.of(from, ""));
        Deque<String> pending = new ArrayDeque<>(List.of(from));
        while (!pending.isEmpty() && !reachedFrom.containsKey(to)) {
            String user = pending.remove();
            uses.getOrDefault(user, Set.of()).stream()
                    .filter(used -> reachedFrom.putIfAbsent(used, user) == null)
                    .forEach(pending::add);
        }
        Deque<String> way = new ArrayDeque<>();
        Stream.iterate(to, reachedFrom::containsKey, reachedFrom::get).forEach(way::push);
        return way.isEmpty() ? Optional.empty() : Optional.of(way);
    }
}
