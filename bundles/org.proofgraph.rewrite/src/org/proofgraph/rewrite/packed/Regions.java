package org.proofgraph.rewrite.packed;

/** Copies and erases what some ports close off. The caller gives the rim, a port at a time, and then says go. */
final class Regions {
    /** How many blocks it has copied, which a step count does not tell. */
    long copied;

    private final Heap heap;
    private final Roles roles;
    private final Ints pending = new Ints();
    /** Addresses whose cells lead to their copies for now, each with what it held. */
    private final Ints forwarded = new Ints();

    private final Ints rim = new Ints();

    Regions(Heap heap) {
        this.heap = heap;
        this.roles = heap.roles;
    }

    void eraseFrom(int port) {
        pending.push(heap.peer(port));
        heap.cells[port >>> roles.shift] = Roles.NONE;
    }

    void erase() {
        while (!pending.isEmpty()) {
            int port = pending.pop();
            if ((heap.peer(port) & roles.mask) != Roles.NONE) {
                int block = roles.block(port);
                int size = roles.size[port & roles.mask];
                for (int i = 0; i < size; i++) {
                    pending.push(heap.cells[(block >>> roles.shift) + i]);
                }
                heap.release(block, size);
            }
        }
    }

    /** @param twin the same port of a block of the same shape, which is to be on the rim of the copy */
    void copyFrom(int port, int twin) {
        heap.cells[twin >>> roles.shift] = heap.peer(port);
        pending.push(twin >>> roles.shift);
        rim.push(roles.block(twin) >>> roles.shift);
        rim.push(roles.block(port) >>> roles.shift);
    }

    /** As a copying collector does: a block is copied as it is, and then each of its cells is redirected. */
    void copy() {
        int shift = roles.shift;
        while (!rim.isEmpty()) {
            forward(rim.pop(), rim.pop());
        }
        while (!pending.isEmpty()) {
            int cell = pending.pop();
            int far = heap.cells[cell];
            int role = far & roles.mask;
            int index = roles.index[role];
            int original = (far >>> shift) - index;
            int first = heap.cells[original];
            int twin = (first & roles.mask) == Roles.NONE ? first >>> shift : duplicate(original, roles.size[role]);
            heap.cells[cell] = twin + index << shift | role;
        }
        while (!forwarded.isEmpty()) {
            heap.cells[forwarded.pop()] = forwarded.pop();
        }
    }

    private int duplicate(int original, int size) {
        int twin = heap.allocate(Roles.NONE, size) >>> roles.shift;
        int[] cells = heap.cells;
        for (int i = size - 1; i >= 0; i--) {
            cells[twin + i] = cells[original + i];
            pending.push(twin + i);
        }
        forward(original, twin);
        copied++;
        return twin;
    }

    private void forward(int original, int twin) {
        forwarded.push(heap.cells[original]);
        forwarded.push(original);
        heap.cells[original] = twin << roles.shift;
    }
}
