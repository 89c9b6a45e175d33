package org.proofgraph.rewrite.packed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.proofgraph.graph.HeapBudget;
import org.proofgraph.graph.TooLargeException;

/**
 * A graph with one wire at each port, in one array. A cell holds the handle of the far end of its wire, or its own if
 * it has none. A free cell has the role {@link CellRoles#NONE}.
 */
final class Heap {
    private static final int MAX_CELLS = 1 << 26;
    private static final int INITIAL_CELLS = 1 << 12;
    /** While it grows there are two of each array, the run has its stacks, and the result is read afterwards. */
    private static final int BYTES_PER_CELL = 16;

    final CellRoles roles;
    int[] cells = new int[INITIAL_CELLS];
    /** By cell, bits that are cleared when its block is freed. */
    byte[] marks = new byte[INITIAL_CELLS];
    /** The first address that was never used. */
    int top = CellRoles.SPARE + 1;

    private final int shift;
    private final int stride;
    private final long capacity;
    /** By size: the address of a free block, whose first cell leads to the next. */
    private final int[] free;

    Heap(CellRoles roles) {
        this.roles = roles;
        this.shift = roles.shift;
        this.stride = roles.stride;
        this.capacity = Math.min(HeapBudget.allows(MAX_CELLS, BYTES_PER_CELL), 1L << Integer.SIZE - shift);
        this.free = new int[IntStream.of(roles.size).max().orElse(0) + 1];
    }

    int peer(int port) {
        return cells[port >>> shift];
    }

    void link(int one, int other) {
        cells[one >>> shift] = other;
        cells[other >>> shift] = one;
    }

    /** Whether a handle that was once good still names a port. */
    boolean isLive(int port) {
        return peer(peer(port)) == port;
    }

    /**
     * A block, each of whose cells the caller must set.
     *
     * @throws TooLargeException if there is no room, which leaves the heap useless
     */
    int allocate(int role, int size) {
        int address = free[size];
        if (address == 0) {
            address = top;
            top += size;
            if (top > cells.length) {
                grow();
            }
        } else {
            free[size] = cells[address] >>> shift;
        }
        return address << shift | role;
    }

    void release(int block, int size) {
        int address = block >>> shift;
        cells[address] = free[size] << shift;
        for (int i = 1; i < size; i++) {
            cells[address + i] = CellRoles.NONE;
        }
        free[size] = address;
        renew(block, size);
    }

    /** Makes a block as good as a new one. */
    void renew(int block, int size) {
        int address = block >>> shift;
        for (int i = 0; i < size; i++) {
            marks[address + i] = 0;
        }
    }

    /** Puts a row last in a ring. Both are given by their {@link BlockShape#next} cells. */
    void addRow(int node, int row) {
        link(peer(node + stride), row + stride);
        link(row, node + stride);
        cells[row + 2 * stride >>> shift] = node;
    }

    void removeRow(int row) {
        link(peer(row), peer(row + stride));
    }

    /** Removes a node with its wires, if it has no row. */
    void elide(int block, int next, int size) {
        if (peer(block + next * stride) == block + (next + 1) * stride) {
            for (int i = 0; i < next; i++) {
                int far = peer(block + i * stride);
                link(far, far);
            }
            release(block, size);
        }
    }

    private void grow() {
        if (top > capacity) {
            throw new TooLargeException("the graph", capacity, "ports");
        }
        // The sizes are halves of the capacity, so that the last array is not copied from one nearly as large.
        cells = Arrays.copyOf(cells, (int) (capacity / Long.highestOneBit(capacity / top)));
        marks = Arrays.copyOf(marks, cells.length);
    }
}
