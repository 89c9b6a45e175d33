package org.proofgraph.diagram.scene;

import org.proofgraph.graph.Position;

/** A point or a vector. The y axis points down. */
public record Point(double x, double y) {
    public static final Point ORIGIN = new Point(0, 0);
    public static final Point UP = new Point(0, -1);
    public static final Point DOWN = new Point(0, 1);

    public static Point of(Position position) {
        return new Point(position.x(), position.y());
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    /** The point that fraction of the way to another. */
    public Point toward(Point other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    public double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    /** Mirrored in the x axis. */
    public Point flipped() {
        return new Point(x, -y);
    }
}
