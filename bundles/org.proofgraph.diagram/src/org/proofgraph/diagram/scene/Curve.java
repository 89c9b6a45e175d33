package org.proofgraph.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Cubic Bézier segments: a start, and then two control points and an end for each. */
public record Curve(List<Point> points) {
    private static final int SAMPLES_PER_SEGMENT = 12;

    public Curve {
        points = List.copyOf(points);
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
                samples.add(points.get(i).toward(points.get(i + 1), t).toward(middle, t)
                        .toward(middle.toward(points.get(i + 2).toward(points.get(i + 3), t), t), t));
            }
        }
        return samples;
    }

    public Box bounds() {
        return samples().stream().map(point -> Box.around(point, 0, 0)).reduce(Box::union).orElseThrow();
    }
}
