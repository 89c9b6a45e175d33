package org.proofgraph.rewrite.packed;

import java.util.List;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;

/**
 * The cells of one sort of block: a node of some kind, or a row of one. The ports come first. A node that has rows is
 * wired into a ring with them, by two further cells each, and the last cell of a row points to its node.
 *
 * @param role that of the first cell; the others follow on
 */
record BlockShape(Kind kind, boolean isRow, int role) {
    List<PortSpec> ports() {
        return isRow ? kind.rowPorts() : kind.fixedPorts();
    }

    boolean hasRing() {
        return !kind.rowPorts().isEmpty();
    }

    /** The cell that leads to the next in the ring. A node with no port has a cell all the same, to be found by. */
    int next() {
        return Math.max(1, ports().size());
    }

    int previous() {
        return next() + 1;
    }

    int owner() {
        return next() + 2;
    }

    int size() {
        return isRow ? owner() + 1 : hasRing() ? previous() + 1 : next();
    }
}
