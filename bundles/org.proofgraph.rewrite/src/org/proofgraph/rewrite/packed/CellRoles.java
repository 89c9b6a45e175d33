package org.proofgraph.rewrite.packed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;

/**
 * Numbers the cells of every shape of a signature. A <em>handle</em> is the address of a cell above the bits of its
 * role, so a wire tells what is at its far end without a look there.
 */
final class CellRoles {
    /** Of a cell that is free. No handle has it. */
    static final int NONE = 0;
    /** Of the one cell that holds a wire while its port is being reused. */
    static final int SPARE = 1;

    final List<Kind> kinds;
    final int shift;
    final int mask;
    /** From the handle of a cell to that of the next in its block. */
    final int stride;
    /** By role: the place of the cell in its block. */
    final int[] index;
    /** By role: the size of the block. */
    final int[] size;

    private final List<BlockShape> byRole = new ArrayList<>(Collections.nCopies(SPARE + 1, null));
    private final Map<Kind, BlockShape> nodes = new HashMap<>();
    private final Map<Kind, BlockShape> rows = new HashMap<>();

    CellRoles(List<Kind> kinds) {
        this.kinds = kinds;
        for (Kind kind : kinds) {
            nodes.put(kind, add(kind, false));
            if (!kind.rowPorts().isEmpty()) {
                rows.put(kind, add(kind, true));
            }
        }
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(count() - 1);
        mask = (1 << shift) - 1;
        stride = (1 << shift) + 1;
        index = table(role -> role - shape(role).role());
        size = table(role -> shape(role).size());
    }

    int count() {
        return byRole.size();
    }

    BlockShape node(Kind kind) {
        return nodes.get(kind);
    }

    BlockShape row(Kind kind) {
        return rows.get(kind);
    }

    /** Of a role or a handle. */
    BlockShape shape(int handle) {
        return byRole.get(handle & mask);
    }

    /** Of a role or a handle. Empty for a cell that is no port. */
    Optional<PortSpec> spec(int handle) {
        return Optional.ofNullable(shape(handle))
                .flatMap(shape ->
                        shape.ports().stream().skip(index[handle & mask]).findFirst());
    }

    /** The handle of the first cell of the block. */
    int block(int handle) {
        return handle - index[handle & mask] * stride;
    }

    /** A place in a table of pairs of roles. */
    int pair(int one, int other) {
        return (one & mask) << shift | other & mask;
    }

    private int[] table(IntUnaryOperator entry) {
        return IntStream.range(0, count())
                .map(role -> role <= SPARE ? 0 : entry.applyAsInt(role))
                .toArray();
    }

    private BlockShape add(Kind kind, boolean isRow) {
        BlockShape shape = new BlockShape(kind, isRow, count());
        byRole.addAll(Collections.nCopies(shape.size(), shape));
        return shape;
    }
}
