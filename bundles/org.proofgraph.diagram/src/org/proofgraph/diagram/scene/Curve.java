package org.proofgraph.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Cubic Bézier segments: a start, and then two control points and an end for each. */
public record Curve(List<Point> points) {
    private static final int SAMPLES_PER_SEGMENT = 12;

    public Curve {
        points = List.copyOf(points);
    }

    public static Curve line(Point from, Point to) {
        return new Curve(List.of(from, from, to, to));
    }

    public Point start() {
        return points.get(0);
    }

    public Point end() {
        return points.get(points.size() - 1);
    }

    public Curve map(UnaryOperator<Point> transform) {
        return new Curve(points.stream().map(transform).toList());
    }

    /** Points along the curve, close enough together to stand for it. */
    public List<Point> samples() {
        List<Point> samples = new ArrayList<>(List.of(start()));
        for (int i = 0; i + 3 < points.size(); i += 3) {
            for (int step = 1; step <= SAMPLES_PER_SEGMENT; step++) {
                double t = (double) step / SAMPLES_PER_SEGMENT;
                Point middle = points.get(i + 1).toward(points.get(i + 2), t);
                samples.add(points.get(i)
                        .toward(points.get(i + 1), t)
                        .toward(middle, t)
                        .toward(middle.toward(points.get(i + 2).toward(points.get(i + 3), t), t), t));
            }
        }
        return samples;
    }

    /** Most segments keep within the box of their ends, and need not be sampled. */
    public Box bounds() {
        Box bounds = Box.around(start(), 0, 0);
        for (int i = 0; i + 3 < points.size(); i += 3) {
            Box ends = Box.between(points.get(i), points.get(i + 3));
            bounds = bounds.union(
                    ends.contains(points.get(i + 1)) && ends.contains(points.get(i + 2))
                            ? ends
                            : around(new Curve(points.subList(i, i + 4)).samples()));
        }
        return bounds;
    }

    /** Few points, such that the line through them strays no further than the tolerance from the curve. */
    public List<Point> corners(double tolerance) {
        List<Point> samples = samples();
        List<Point> corners = new ArrayList<>(List.of(start()));
        for (int from = 0, to = 2; to < samples.size(); to++) {
            Curve chord = line(samples.get(from), samples.get(to));
            if (samples.subList(from, to).stream().anyMatch(point -> chord.distance(point) > tolerance)) {
                from = to - 1;
                corners.add(samples.get(from));
            }
        }
        corners.add(end());
        return corners;
    }

    /** The box around the control points. It holds the curve, and is quicker to find than the bounds. */
    public Box hull() {
        return around(points);
    }

    private static Box around(List<Point> points) {
        Box box = Box.around(points.get(0), 0, 0);
        for (Point point : points) {
            box = box.contains(point) ? box : box.union(Box.around(point, 0, 0));
        }
        return box;
    }

    /** The length of the line through some points. */
    public static double length(List<Point> samples) {
        double length = 0;
        for (int i = 1; i < samples.size(); i++) {
            length += samples.get(i - 1).distance(samples.get(i));
        }
        return length;
    }

    /** The point that fraction of its length from its start. */
    public Point along(double fraction) {
        List<Point> samples = samples();
        double left = fraction * length(samples);
        for (int i = 1; i < samples.size(); i++) {
            double step = samples.get(i - 1).distance(samples.get(i));
            if (left < step) {
                return samples.get(i - 1).toward(samples.get(i), left / step);
            }
            left -= step;
        }
        return end();
    }

    public double distance(Point point) {
        List<Point> samples = samples();
        return IntStream.range(1, samples.size())
                .mapToDouble(i -> {
                    Point from = samples.get(i - 1);
                    Point step = samples.get(i).minus(from);
                    double share = ((point.x() - from.x()) * step.x() + (point.y() - from.y()) * step.y())
                            / Math.max(1e-9, step.x() * step.x() + step.y() * step.y());
                    return from.plus(step.times(Math.max(0, Math.min(1, share))))
                            .distance(point);
                })
                .min()
                .orElseThrow();
    }
}
