package org.proofgraph.rewrite.packed;

/** The walk of the general engine's {@code Demand}, on a heap: its two sets of ports are marks on their cells. */
final class PackedDemand {
    private static final byte ENTERED = 1;
    private static final byte WANTED = 2;

    private final Machine machine;
    private final Heap heap;
    private final CellRoles roles;
    private final StrictPorts needs;
    private final IntStack wanted = new IntStack();
    private final IntStack spine = new IntStack();

    PackedDemand(Machine machine, Heap heap, StrictPorts needs) {
        this.machine = machine;
        this.heap = heap;
        this.roles = heap.roles;
        this.needs = needs;
    }

    /** The port that is given last is normalised first. */
    void want(int port) {
        if (!has(port, WANTED)) {
            heap.marks[port >>> roles.shift] |= WANTED;
            wanted.push(port);
        }
    }

    /** Has the machine rewrite the next redex that is needed. False if there is none. */
    boolean advance() {
        while (!spine.isEmpty() || enterWanted()) {
            int port = spine.peek();
            if (!has(port, ENTERED) || !heap.isLive(port)) {
                spine.pop();
                continue;
            }
            int output = heap.peer(port);
            for (int input = strictInput(output); input != 0; input = strictInput(output)) {
                port = input;
                output = heap.peer(port);
                enter(port);
            }
            if (machine.rewrite(port, output)) {
                return true;
            }
            spine.pop();
            if (spine.isEmpty()) {
                wantPartsOf(output);
            }
        }
        return false;
    }

    private boolean enterWanted() {
        while (!wanted.isEmpty()) {
            int port = wanted.pop();
            if (has(port, WANTED)) {
                enter(port);
                return true;
            }
        }
        return false;
    }

    /** One that has not been entered, or 0. */
    private int strictInput(int output) {
        for (int offset : needs.strict[output & roles.mask]) {
            if (!has(output + offset, ENTERED)) {
                return output + offset;
            }
        }
        return 0;
    }

    private void enter(int port) {
        heap.marks[port >>> roles.shift] |= ENTERED;
        spine.push(port);
    }

    private void wantPartsOf(int output) {
        for (int offset : needs.carrying[output & roles.mask]) {
            int far = heap.peer(output + offset);
            BlockShape shape = roles.shape(far);
            if (far != output + offset && shape.hasRing()) {
                int end = roles.block(far) + shape.next() * roles.stride;
                for (int row = heap.peer(end + roles.stride); row != end; row = heap.peer(row + roles.stride)) {
                    wantInputsBeside(row);
                }
            }
        }
        wantInputsBeside(output);
    }

    private void wantInputsBeside(int cell) {
        int[] offsets = needs.inputs[cell & roles.mask];
        for (int i = offsets.length - 1; i >= 0; i--) {
            want(cell + offsets[i]);
        }
    }

    private boolean has(int port, byte mark) {
        return (heap.marks[port >>> roles.shift] & mark) != 0;
    }
}
