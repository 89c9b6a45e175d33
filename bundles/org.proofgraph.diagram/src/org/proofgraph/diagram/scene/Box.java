package org.proofgraph.diagram.scene;

/** An upright rectangle. */
public record Box(double left, double top, double right, double bottom) {

    public static Box around(Point centre, double width, double height) {
        return new Box(
                centre.x() - width / 2, centre.y() - height / 2, centre.x() + width / 2, centre.y() + height / 2);
    }

    public static Box between(Point one, Point other) {
        return around(one, 0, 0).union(around(other, 0, 0));
    }

    public double width() {
        return right - left;
    }

    public double height() {
        return bottom - top;
    }

    public Point centre() {
        return new Point((left + right) / 2, (top + bottom) / 2);
    }

    public Box moved(Point offset) {
        return new Box(left + offset.x(), top + offset.y(), right + offset.x(), bottom + offset.y());
    }

    public Box grown(double margin) {
        return new Box(left - margin, top - margin, right + margin, bottom + margin);
    }

    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }

    public boolean contains(Point point) {
        return left <= point.x() && point.x() <= right && top <= point.y() && point.y() <= bottom;
    }

    public boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    /** Mirrored in the x axis. */
    public Box flipped() {
        return new Box(left, -bottom, right, -top);
    }
}
