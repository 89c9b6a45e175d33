package org.proofgraph.graph;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a user has put the centre of a node. It is kept among the node's properties. */
public record Position(int x, int y) {
    public static final int MAX_COORDINATE = 999_999;

    private static final String PROPERTY = "position";
    private static final Pattern FORMAT = Pattern.compile("(-?\\d{1,6}), (-?\\d{1,6})");

    /** The nearest position that can be written. */
    public static Position near(double x, double y) {
        return new Position(coordinate(x), coordinate(y));
    }

    public static Optional<Position> of(Node node) {
        Matcher matcher = FORMAT.matcher(node.properties().getOrDefault(PROPERTY, ""));
        return matcher.matches()
                ? Optional.of(new Position(Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2))))
                : Optional.empty();
    }

    public static void clear(Node node) {
        node.removeProperty(PROPERTY);
    }

    public void assignTo(Node node) {
        node.setProperty(PROPERTY, toString());
    }

    @Override
    public String toString() {
        return x + ", " + y;
    }

    private static int coordinate(double value) {
        return (int) Math.max(-MAX_COORDINATE, Math.min(MAX_COORDINATE, Math.round(value)));
    }
}
