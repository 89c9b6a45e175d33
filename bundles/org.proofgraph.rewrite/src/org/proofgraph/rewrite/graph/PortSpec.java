package org.proofgraph.rewrite.graph;

import org.proofgraph.model.Direction;
import org.proofgraph.model.Multiplicity;

/** A port name of a {@link Kind}. */
public record PortSpec(String name, Direction direction, Multiplicity multiplicity, boolean principal) {

    public static PortSpec taking(String name) {
        return new PortSpec(name, Direction.TAKES, Multiplicity.ONE, false);
    }

    public static PortSpec giving(String name) {
        return new PortSpec(name, Direction.GIVES, Multiplicity.ONE, false);
    }

    public static PortSpec either(String name) {
        return new PortSpec(name, Direction.EITHER, Multiplicity.ONE, false);
    }

    public PortSpec asPrincipal() {
        return new PortSpec(name, direction, multiplicity, true);
    }

    public PortSpec optional() {
        return new PortSpec(name, direction, Multiplicity.OPTIONAL, principal);
    }

    public PortSpec perRow() {
        return new PortSpec(name, direction, Multiplicity.PER_ROW, principal);
    }

    public boolean takes() {
        return direction == Direction.TAKES;
    }

    public boolean gives() {
        return direction == Direction.GIVES;
    }

    public boolean isOptional() {
        return multiplicity == Multiplicity.OPTIONAL;
    }

    public boolean isPerRow() {
        return multiplicity == Multiplicity.PER_ROW;
    }
}
