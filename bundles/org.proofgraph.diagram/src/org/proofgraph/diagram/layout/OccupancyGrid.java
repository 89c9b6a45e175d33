package org.proofgraph.diagram.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Curve;
import org.proofgraph.diagram.scene.Point;

/** A coarse grid of what has been drawn so far, which gives the cost of drawing a further wire or label over it. */
final class OccupancyGrid {
    /** The cost of meeting a node or a text, which is more than that of meeting any number of wires. */
    static final int SOLID = 1_000;

    private static final double CELL = 6;
    /** Bounds the work on a wire of absurd length. */
    private static final int MAX_STEPS_PER_SAMPLE = 40;
    /** This much of each end of a wire is free of cost, because it has to touch its own node. */
    private static final double END_ZONE = 14;

    private static final double NODE_MARGIN = 6;

    private final Map<Long, Integer> weights = new HashMap<>();
    /** The cells that no label may touch. They include the corners of round nodes, which wires may cross. */
    private final Set<Long> covered = new HashSet<>();

    void addText(Box box) {
        cells(box).forEach(cell -> weights.put(cell, SOLID));
    }

    void addNode(Box box) {
        cells(box).forEach(covered::add);
        double radius = box.height() / 2;
        Box near = box.grown(NODE_MARGIN);
        for (long x = index(near.left()); x <= index(near.right()); x++) {
            for (long y = index(near.top()); y <= index(near.bottom()); y++) {
                Point middle = new Point((x + 0.5) * CELL, (y + 0.5) * CELL);
                Point spine = new Point(
                        Math.max(box.left() + radius, Math.min(box.right() - radius, middle.x())),
                        box.centre().y());
                if (middle.distance(spine) < radius + NODE_MARGIN) {
                    weights.put(cell(x, y), SOLID);
                }
            }
        }
    }

    /** A wire claims the cells beside it too, so that no other runs close. */
    void addWire(Curve curve) {
        walk(curve.samples(), point -> {
            weights.putIfAbsent(cell(index(point.x() - CELL / 2), index(point.y())), 2);
            weights.putIfAbsent(cell(index(point.x() + CELL / 2), index(point.y())), 2);
            return true;
        });
    }

    /** The cost of a label in that box. Counting stops at the limit. */
    long cost(Box box, long limit) {
        long total = 0;
        for (long x = index(box.left()); x <= index(box.right()) && total < limit; x++) {
            for (long y = index(box.top()); y <= index(box.bottom()); y++) {
                total += covered.contains(cell(x, y)) ? SOLID : weights.getOrDefault(cell(x, y), 0);
            }
        }
        return total;
    }

    /** The cost of a wire through these points. Counting stops past the limit. */
    long cost(List<Point> samples, double limit) {
        Point start = samples.get(0);
        Point end = samples.get(samples.size() - 1);
        long[] total = {0};
        walk(samples, point -> {
            int weight = weights.getOrDefault(cell(index(point.x()), index(point.y())), 0);
            total[0] += weight > 0 && point.distance(start) > END_ZONE && point.distance(end) > END_ZONE ? weight : 0;
            return total[0] <= limit;
        });
        return total[0];
    }

    /** Visits points about a cell apart, for as long as the visitor returns true. */
    private static void walk(List<Point> samples, Predicate<Point> visitor) {
        double offset = 0;
        for (int i = 1; i < samples.size(); i++) {
            double length = samples.get(i - 1).distance(samples.get(i));
            for (double step = Math.max(CELL, length / MAX_STEPS_PER_SAMPLE); offset < length; offset += step) {
                if (!visitor.test(samples.get(i - 1).toward(samples.get(i), offset / length))) {
                    return;
                }
            }
            offset -= length;
        }
    }

    private static LongStream cells(Box box) {
        return LongStream.rangeClosed(index(box.left()), index(box.right()))
                .flatMap(x -> LongStream.rangeClosed(index(box.top()), index(box.bottom()))
                        .map(y -> cell(x, y)));
    }

    private static long index(double coordinate) {
        return (long) Math.floor(coordinate / CELL);
    }

    /** The factor is odd and larger than any index, so that cells differ and hash well. */
    private static long cell(long x, long y) {
        return x * 10_000_019 + y;
    }
}
