package org.proofgraph.rules.notation;

import java.util.List;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;

/**
 * A line of one side of a rule. A wire or a node whose name ends in {@code *} stands for one for each element of the
 * rule's list.
 */
public sealed interface Pattern {

    /** The wires that the line names, once for each time it does. */
    List<String> wires();

    /**
     * What a rule says of one port.
     *
     * @param state the one required or set; empty for neither
     */
    record Slot(List<String> wires, String state) {

        /** On a node that is kept, the port is left alone. On any other, it has no wire. */
        public static final Slot BLANK = new Slot(List.of(), "");

        public Slot {
            wires = List.copyOf(wires);
        }
    }

    /** A line that stands for nodes. One that has the same name on both sides is kept. */
    sealed interface Named extends Pattern {

        String name();
    }

    /** @param slots one for each fixed port, then one for each port of each row */
    record Constant(String name, Kind kind, List<Slot> slots) implements Named {

        public Constant {
            slots = List.copyOf(slots);
        }

        @Override
        public List<String> wires() {
            return slots.stream().flatMap(slot -> slot.wires().stream()).toList();
        }

        public PortSpec port(int slot) {
            int beyond = slot - kind.fixedPorts().size();
            return beyond < 0
                    ? kind.fixedPorts().get(slot)
                    : kind.rowPorts().get(beyond % kind.rowPorts().size());
        }

        /** From 1, or 0 for a fixed port. */
        public int row(int slot) {
            int beyond = slot - kind.fixedPorts().size();
            return beyond < 0 ? 0 : 1 + beyond / kind.rowPorts().size();
        }
    }

    /**
     * A node of any kind in a range, such as the paper's α.
     *
     * @param open whether it also stands for every axiom, declared yet or not
     */
    record Alpha(String name, String variable, List<Kind> range, boolean open, String principal, String others)
            implements Named {
        public Alpha {
            range = List.copyOf(range);
        }

        @Override
        public List<String> wires() {
            return List.of(principal, others);
        }
    }

    /** All that some wires close off, such as the inside of a scope. */
    record Inside(String name, String variable, List<String> wires) implements Named {

        public Inside {
            wires = List.copyOf(wires);
        }
    }

    /** Joins two wires of the interface. */
    record Joined(String from, String to) implements Pattern {

        @Override
        public List<String> wires() {
            return List.of(from, to);
        }
    }

    /** Sends a wire of the interface to the black hole. */
    record Dropped(String wire) implements Pattern {

        @Override
        public List<String> wires() {
            return List.of(wire);
        }
    }

    static boolean isList(String name) {
        return name.endsWith("*");
    }
}
