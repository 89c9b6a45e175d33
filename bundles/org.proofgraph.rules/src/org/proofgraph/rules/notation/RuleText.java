package org.proofgraph.rules.notation;

import java.util.Collections;
import java.util.List;
import org.proofgraph.model.RuleMark;

/**
 * A rule, written with named wires. A wire that is named twice on the left is an edge of the pattern, and the first
 * of those is where the redex is. One that is named once there stands for whatever else is wired to its port, and the
 * right side says where that goes. Any other wire of the right side is a new edge.
 */
public record RuleText(String name, List<RuleMark> marks, List<Variant> variants) {

    /** One form of the rule, such as its mirror image. */
    public record Variant(String description, List<Pattern> left, List<Pattern> right) {

        public Variant {
            left = List.copyOf(left);
            right = List.copyOf(right);
        }

        /** The wires that the left side names once, in order. */
        public List<String> boundary() {
            List<String> wires = wires(left);
            return wires.stream()
                    .filter(wire -> Collections.frequency(wires, wire) == 1)
                    .toList();
        }

        static List<String> wires(List<Pattern> side) {
            return side.stream().flatMap(line -> line.wires().stream()).toList();
        }
    }

    public RuleText {
        marks = List.copyOf(marks);
        variants = List.copyOf(variants);
    }
}
