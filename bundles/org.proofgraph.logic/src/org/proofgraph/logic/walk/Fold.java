package org.proofgraph.logic.walk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Recursion from the bottom up that uses no call stack, and visits a shared part once. */
public final class Fold<T, R> {
    private final Function<T, List<T>> parts;
    private final BiFunction<T, List<R>, R> combine;
    private final Map<T, R> results = new IdentityHashMap<>();

    /** @param combine gets an element and the results for its parts, left to right */
    public Fold(Function<T, List<T>> parts, BiFunction<T, List<R>, R> combine) {
        this.parts = parts;
        this.combine = combine;
    }

    public R apply(T root) {
        Deque<T> pending = new ArrayDeque<>(List.of(root));
        while (!results.containsKey(root)) {
            List<T> needed = parts.apply(pending.peek());
            Optional<T> missing =
                    needed.stream().filter(part -> !results.containsKey(part)).findFirst();
            if (missing.isPresent()) {
                pending.push(missing.get());
            } else {
                T element = pending.pop();
                results.put(
                        element,
                        combine.apply(element, needed.stream().map(results::get).toList()));
            }
        }
        return results.get(root);
    }
}
