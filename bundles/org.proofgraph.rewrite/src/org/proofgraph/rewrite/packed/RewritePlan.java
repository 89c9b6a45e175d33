package org.proofgraph.rewrite.packed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One case of a rule, as edits of blocks: each node variable has its kind, and an elidable node is there or is not.
 *
 * @param path the wires of the left side, each from a part that is found already; the first is where the redex is
 * @param unwired the ports at which an elided node must be missing
 * @param listed the row that stands for each of its node's, if there is one
 * @param once what is done to the parts that there is one of
 * @param each what is done for each listed row
 */
record RewritePlan(String rule, List<Wire> path, List<End> unwired, Optional<Part> listed, Surgery once, Surgery each) {
    /** Whether it frees more cells than it takes, rows and regions aside. */
    boolean shrinks() {
        return cells(once.dropped()) > cells(once.made());
    }

    private static int cells(List<Part> parts) {
        return parts.stream().mapToInt(part -> part.shape.size()).sum();
    }

    /** A block of either side. Compared by identity. */
    static final class Part {
        final BlockShape shape;
        /** The node of a row, or null. */
        final Part owner;
        /** Whether there is one for each listed row. */
        final boolean repeated;

        Part(BlockShape shape, Part owner, boolean repeated) {
            this.shape = shape;
            this.owner = owner;
            this.repeated = repeated;
        }
    }

    record End(Part part, int index) {
        int role() {
            return part.shape.role() + index;
        }
    }

    record Wire(End from, End to) {
        Wire reversed() {
            return new Wire(to, from);
        }
    }

    /**
     * @param erased the rim of a region that goes
     * @param reused blocks of the left side that serve as new ones
     * @param spliced ports whose wires become one
     * @param moved from a port to the one that takes over its wire
     * @param loosened ports that are left with no wire
     * @param copied from the rim of a region to that of its copy
     * @param elidable nodes that go if they have no row left
     */
    record Surgery(
            List<End> erased,
            List<Part> made,
            List<Part> reused,
            List<Wire> spliced,
            List<Wire> moved,
            List<Wire> joined,
            List<End> loosened,
            List<Wire> copied,
            List<Part> dropped,
            List<Part> elidable) {
        static Surgery blank() {
            return new Surgery(
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new ArrayList<>());
        }
    }
}
