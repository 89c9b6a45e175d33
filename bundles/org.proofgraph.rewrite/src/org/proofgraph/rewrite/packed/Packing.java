package org.proofgraph.rewrite.packed;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;

/** Puts a graph into a heap, and makes a graph of what rewriting has left there. */
final class Packing {
    /** On the first cell of a node that no step has removed. */
    private static final byte ORIGINAL = 4;

    private final Graph start;
    private final Heap heap;
    private final CellRoles roles;
    private final Map<Node, Integer> blocks;

    /** @param ports is told each port, the oldest first */
    Packing(Graph start, Heap heap, IntConsumer ports) {
        this.start = start;
        this.heap = heap;
        this.roles = heap.roles;
        this.blocks = new IdentityHashMap<>(start.nodes().size());
        Map<Port, Integer> placed = new IdentityHashMap<>();
        BiConsumer<Port, Integer> place = (port, handle) -> {
            Integer far = port.isWired() ? placed.remove(port.peer()) : null;
            heap.link(handle, far == null ? handle : far);
            if (far == null && port.isWired()) {
                placed.put(port, handle);
            }
            ports.accept(handle);
        };
        for (Node node : start.nodesOldestFirst()) {
            BlockShape shape = roles.node(node.kind());
            int block = add(shape, node.fixedPorts(), place);
            heap.marks[block >>> roles.shift] = ORIGINAL;
            blocks.put(node, block);
            if (shape.hasRing()) {
                int ring = block + shape.next() * roles.stride;
                BlockShape rowShape = roles.row(node.kind());
                heap.link(ring, ring + roles.stride);
                node.rows()
                        .forEach(row ->
                                heap.addRow(ring, add(rowShape, row.ports(), place) + rowShape.next() * roles.stride));
            }
        }
    }

    int boundaryCount() {
        return start.boundary().size();
    }

    /** The port of a boundary node. */
    int boundary(int index) {
        return blocks.get(start.boundary().get(index));
    }

    /** The nodes that have survived keep their ids, names and properties. */
    Graph unpack() {
        Graph graph = start.copy();
        Map<Integer, Node> survivors = new HashMap<>();
        Iterator<Node> originals = start.nodesOldestFirst().iterator();
        for (Node node : graph.nodesOldestFirst()) {
            int block = blocks.get(originals.next());
            if ((heap.marks[block >>> roles.shift] & ORIGINAL) == 0) {
                graph.remove(node);
            } else {
                List.copyOf(node.rows()).forEach(graph::remove);
                node.ports().forEach(Port::isolate);
                survivors.put(block, node);
            }
        }
        Map<Integer, Port> placed = new HashMap<>();
        for (int address = CellRoles.SPARE + 1; address < heap.top; address++) {
            if ((heap.cells[address] & roles.mask) != CellRoles.NONE) {
                int block = heap.peer(heap.cells[address]);
                BlockShape shape = roles.shape(block);
                if (!shape.isRow()) {
                    wire(
                            graph,
                            survivors.containsKey(block) ? survivors.get(block) : graph.add(shape.kind()),
                            block,
                            placed);
                }
                address += shape.size() - 1;
            }
        }
        return graph;
    }

    private int add(BlockShape shape, List<Port> ports, BiConsumer<Port, Integer> place) {
        int block = heap.allocate(shape.role(), shape.size());
        heap.link(block, block);
        for (int i = 0; i < ports.size(); i++) {
            place.accept(ports.get(i), block + i * roles.stride);
        }
        return block;
    }

    private void wire(Graph graph, Node node, int block, Map<Integer, Port> placed) {
        wire(node.fixedPorts(), block, placed);
        BlockShape shape = roles.shape(block);
        if (shape.hasRing()) {
            int end = block + shape.previous() * roles.stride;
            for (int row = heap.peer(end - roles.stride); row != end; row = heap.peer(row - roles.stride)) {
                wire(graph.addRow(node).ports(), roles.block(row), placed);
            }
        }
    }

    private void wire(List<Port> ports, int block, Map<Integer, Port> placed) {
        for (int i = 0; i < ports.size(); i++) {
            int handle = block + i * roles.stride;
            Port far = placed.remove(heap.peer(handle));
            if (far != null) {
                far.connect(ports.get(i));
            } else if (heap.peer(handle) != handle) {
                placed.put(handle, ports.get(i));
            }
        }
    }
}
