package org.proofgraph.diagram.layout;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A stretching of one axis that takes some coordinates as near as it can to where they are wanted. It never brings
 * two points closer or changes their order, so a layout that is stretched stays free of overlaps.
 */
final class AxisStretch {
    /** The shift of everything from each key up to the next. */
    private final NavigableMap<Double, Double> shifts = new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, 0.0));

    /** A coordinate, and where it is wanted. */
    record Target(double from, double to) {}

    /** Neighbouring coordinates that have to move as one. The median suits as many of them as can be suited. */
    private record Pool(double first, double last, List<Double> wanted) {

        double shift() {
            return wanted.get((wanted.size() - 1) / 2);
        }

        Pool followedBy(Pool next) {
            return new Pool(
                    first,
                    next.last,
                    Stream.concat(wanted.stream(), next.wanted.stream())
                            .sorted()
                            .toList());
        }
    }

    /** Isotonic regression, by pooling adjacent violators. */
    AxisStretch(List<Target> targets) {
        Deque<Pool> pools = new ArrayDeque<>();
        for (Target target : targets.stream()
                .sorted(Comparator.comparingDouble(Target::from))
                .toList()) {
            Pool pool = new Pool(target.from(), target.from(), List.of(target.to() - target.from()));
            while (!pools.isEmpty()
                    && (pools.peekLast().shift() > pool.shift()
                            || pool.first() - pools.peekLast().last() < 2 * Glyph.RADIUS)) {
                pool = pools.removeLast().followedBy(pool);
            }
            pools.add(pool);
        }
        double previous = Double.NEGATIVE_INFINITY;
        for (Pool pool : pools) {
            shifts.put((previous + pool.first()) / 2, pool.shift());
            previous = pool.last();
        }
    }

    double shiftAt(double coordinate) {
        return shifts.floorEntry(coordinate).getValue();
    }
}
