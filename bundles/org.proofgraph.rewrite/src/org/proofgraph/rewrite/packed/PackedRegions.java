package org.proofgraph.rewrite.packed;

import java.util.Arrays;

/** Copies and erases what some ports close off. The caller gives the rim, a port at a time, and then says go. */
final class PackedRegions {
    private static final int INITIAL_COPIES = 64;

    /** How many blocks it has copied, which a step count does not tell. */
    long copied;

    private final Heap heap;
    private final CellRoles roles;
    private final IntStack pending = new IntStack();
    private final IntStack rim = new IntStack();
    /** For each block that is copied: its address, what its first cell held, and the handle of its copy. */
    private int[] copies = new int[3 * INITIAL_COPIES];

    private int end;

    PackedRegions(Heap heap) {
        this.heap = heap;
        this.roles = heap.roles;
    }

    void eraseFrom(int port) {
        pending.push(heap.peer(port));
        heap.cells[port >>> roles.shift] = CellRoles.NONE;
    }

    void erase() {
        int[] cells = heap.cells;
        int shift = roles.shift;
        int mask = roles.mask;
        while (!pending.isEmpty()) {
            int port = pending.pop();
            if ((cells[port >>> shift] & mask) != CellRoles.NONE) {
                int address = (port >>> shift) - roles.index[port & mask];
                int size = roles.size[port & mask];
                for (int cell = address; cell != address + size; cell++) {
                    if (cell != port >>> shift) {
                        pending.push(cells[cell]);
                    }
                }
                heap.release(address << shift, size);
            }
        }
    }

    /** @param twin the same port of a block of the same shape, which is to be on the rim of the copy */
    void copyFrom(int port, int twin) {
        heap.cells[twin >>> roles.shift] = heap.peer(port);
        pending.push(twin >>> roles.shift);
        rim.push(roles.block(twin));
        rim.push(roles.block(port) >>> roles.shift);
    }

    /** As in a copying collector, the first cell of a block leads to its copy meanwhile. */
    void copy() {
        int shift = roles.shift;
        end = 0;
        while (!rim.isEmpty()) {
            forward(rim.pop(), rim.pop());
        }
        int inside = end;
        while (!pending.isEmpty()) {
            int cell = pending.pop();
            int image = image(heap.cells[cell]);
            heap.cells[cell] = image;
        }
        for (int next = inside; next < end; next += 3) {
            int original = copies[next];
            int twin = copies[next + 2] >>> shift;
            int size = roles.size[copies[next + 2] & roles.mask];
            int image = image(copies[next + 1]);
            heap.cells[twin] = image;
            for (int i = 1; i != size; i++) {
                image = image(heap.cells[original + i]);
                heap.cells[twin + i] = image;
            }
        }
        copied += (end - inside) / 3;
        // Backward, since a block of the rim is forwarded once for each of its ports.
        for (int next = end - 3; next >= 0; next -= 3) {
            heap.cells[copies[next]] = copies[next + 1];
        }
    }

    /** It may replace the array of cells. */
    private int image(int handle) {
        int shift = roles.shift;
        int role = handle & roles.mask;
        int index = roles.index[role];
        int original = (handle >>> shift) - index;
        int twin = heap.cells[original];
        if ((twin & roles.mask) != CellRoles.NONE) {
            twin = forward(original, heap.allocate(role - index, roles.size[role]));
        }
        return twin + (index << shift) | role;
    }

    private int forward(int original, int twin) {
        if (end == copies.length) {
            copies = Arrays.copyOf(copies, 2 * end);
        }
        copies[end] = original;
        copies[end + 1] = heap.cells[original];
        copies[end + 2] = twin;
        end += 3;
        heap.cells[original] = twin & ~roles.mask;
        return twin & ~roles.mask;
    }
}
