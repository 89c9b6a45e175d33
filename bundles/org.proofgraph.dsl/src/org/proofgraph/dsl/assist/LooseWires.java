package org.proofgraph.dsl.assist;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.dsl.ast.Binder;
import org.proofgraph.dsl.ast.NetDeclaration;
import org.proofgraph.dsl.ast.WireEnd;
import org.proofgraph.dsl.scoping.LinkedDeclaration;
import org.proofgraph.dsl.syntax.NetLines;

/** The wires that a net or a variant of a rule could name once more. */
final class LooseWires {
    private final boolean onRight;
    private final Map<String, Long> left;
    private final Map<String, Long> right;
    /** The free ports of a net or, on the right side of a rule, the wires that the left side names once. */
    private final List<String> free;

    /** @param here a line or a wire's end, which is not counted */
    LooseWires(LinkedDeclaration linked, EObject here) {
        List<WireEnd> ends =
                linked.wireEndsAround(here).stream().filter(end -> end != here).toList();
        this.onRight = NetLines.isOnRight(here);
        this.left = count(ends, false);
        this.right = count(ends, true);
        this.free = linked.root() instanceof NetDeclaration net
                ? net.getPorts().stream()
                        .map(Binder::getName)
                        .filter(Objects::nonNull)
                        .toList()
                : onRight ? namedOnce(left).toList() : List.of();
    }

    /** Each with a few words about it. Those that must be named again come first. */
    Map<String, String> all() {
        Map<String, String> wires = unused();
        Stream.concat(namedOnce(onRight ? right : left), namedOnce(right).filter(wire -> !left.containsKey(wire)))
                .filter(wire -> !free.contains(wire))
                .forEach(wire -> wires.put(wire, "has one end"));
        free.forEach(wire -> wires.putIfAbsent(wire, description() + ", used already"));
        return wires;
    }

    /** Those that a join could begin with: what the right side of a rule has yet to use. */
    Map<String, String> joinable() {
        return onRight ? unused() : Map.of();
    }

    private Map<String, String> unused() {
        Map<String, String> wires = new LinkedHashMap<>();
        free.stream()
                .filter(wire -> !(onRight ? right : left).containsKey(wire))
                .forEach(wire -> wires.put(wire, description()));
        return wires;
    }

    private String description() {
        return onRight ? "in the interface" : "a free port";
    }

    private static Map<String, Long> count(List<WireEnd> ends, boolean onRight) {
        return ends.stream()
                .filter(end -> NetLines.isOnRight(end) == onRight)
                .collect(Collectors.groupingBy(WireEnd::getName, LinkedHashMap::new, Collectors.counting()));
    }

    private static Stream<String> namedOnce(Map<String, Long> ends) {
        return ends.keySet().stream().filter(wire -> ends.get(wire) == 1);
    }
}
