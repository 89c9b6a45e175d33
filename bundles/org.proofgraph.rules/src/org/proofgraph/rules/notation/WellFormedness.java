package org.proofgraph.rules.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.proofgraph.rules.notation.RuleText.Variant;

/** Finds what would leave the application of a rule undefined: above all, a change to its interface. */
final class WellFormedness {

    private final Variant variant;
    private final List<String> leftWires;
    private final List<String> rightWires;
    private final List<String> boundary;
    private final List<RuleFault> faults = new ArrayList<>();

    private WellFormedness(Variant variant) {
        this.variant = variant;
        this.leftWires = Variant.wires(variant.left());
        this.rightWires = Variant.wires(variant.right());
        this.boundary = variant.boundary();
    }

    static List<RuleFault> faults(Variant variant) {
        WellFormedness check = new WellFormedness(variant);
        variant.left().forEach(check::checkLeft);
        variant.right().forEach(check::checkRight);
        for (List<Pattern> side : List.of(variant.left(), variant.right())) {
            Set<String> names = new HashSet<>();
            for (Pattern line : side) {
                check.require(
                        !(line instanceof Pattern.Named named) || names.add(named.name()),
                        line,
                        "this side already has a node with that name");
                check.checkLists(line);
            }
        }
        return check.faults;
    }

    private void checkLeft(Pattern line) {
        for (String wire : new LinkedHashSet<>(line.wires())) {
            require(
                    Collections.frequency(leftWires, wire) <= 2,
                    line,
                    "a wire has two ends, but the left side names '" + wire + "' more often");
            require(
                    !boundary.contains(wire) || rightWires.contains(wire),
                    line,
                    "the rule drops the interface port '" + wire + "'; use it on the right side, or write " + wire
                            + " = _ there to delete its wires");
        }
        if (line instanceof Pattern.Constant constant) {
            require(!Pattern.isList(constant.name()), line, "only the right side can repeat a node");
            require(
                    constant.slots().stream()
                            .allMatch(slot -> slot.wires().stream()
                                            .filter(boundary::contains)
                                            .count()
                                    <= 1),
                    line,
                    "one name stands for all the other wires at a port, but a port here has two such names");
        } else if (line instanceof Pattern.Inside inside) {
            require(
                    variant.left().stream()
                                    .filter(Pattern.Inside.class::isInstance)
                                    .count()
                            == 1,
                    line,
                    "a left side has at most one region");
            require(Collections.disjoint(inside.wires(), boundary), line, "each wire of a region must lead to a node");
        }
    }

    private void checkRight(Pattern line) {
        for (String wire : new LinkedHashSet<>(line.wires())) {
            int uses = Collections.frequency(rightWires, wire);
            if (!(line instanceof Pattern.Named)) {
                require(boundary.contains(wire), line, "'" + wire + "' is not a wire that the left side names once");
                require(
                        uses == 1,
                        line,
                        "a wire that is joined or deleted cannot be used as well, but '" + wire + "' is");
            } else if (!boundary.contains(wire)) {
                require(
                        uses != 1,
                        line,
                        "the rule invents the interface port '" + wire
                                + "': a wire that is not in the interface of the left side has both its ends on the"
                                + " right");
                require(uses <= 2, line, "a wire has two ends, but the right side names '" + wire + "' more often");
            }
        }
        if (line instanceof Pattern.Inside inside) {
            require(Collections.disjoint(inside.wires(), boundary), line, "each wire of a region must lead to a node");
            require(
                    variant.left().stream()
                            .anyMatch(other -> other instanceof Pattern.Inside bound
                                    && listsAmong(bound.wires()).equals(listsAmong(inside.wires()))),
                    line,
                    "the left side has no region with such wires");
        }
        if (line instanceof Pattern.Named named) {
            require(
                    variant.left().stream()
                            .noneMatch(other -> other instanceof Pattern.Named kept
                                    && kept.name().equals(named.name())
                                    && !label(kept).equals(label(named))),
                    line,
                    "'" + named.name()
                            + "' is kept, since both sides name it, so it cannot change its kind; rename the new node");
        }
    }

    /** A list of wires needs a list of ports. */
    private void checkLists(Pattern line) {
        if (line instanceof Pattern.Constant constant) {
            boolean repeated = Pattern.isList(constant.name());
            Map<Integer, Set<Boolean>> byRow = new HashMap<>(Map.of(0, new HashSet<>(Set.of(repeated))));
            for (int i = 0; i < constant.slots().size(); i++) {
                List<String> wires = constant.slots().get(i).wires();
                require(
                        constant.row(i) == 0 || wires.size() == 1 && !repeated,
                        line,
                        "each side of a door has one wire, and a node with doors cannot be repeated");
                byRow.computeIfAbsent(constant.row(i), row -> new HashSet<>()).addAll(listsAmong(wires));
            }
            require(
                    byRow.values().stream().allMatch(marks -> marks.size() <= 1),
                    line,
                    "a * goes on a node and all its wires, or on both sides of a door");
        } else if (line instanceof Pattern.Named named) {
            require(!Pattern.isList(named.name()), line, "a variable cannot be repeated");
            require(
                    !(line instanceof Pattern.Alpha) || listsAmong(line.wires()).equals(List.of(false, true)),
                    line,
                    "expected the wire at the principal port and a list for the others, as in α(cut, rest*)");
        }
    }

    private static List<Boolean> listsAmong(List<String> wires) {
        return wires.stream().map(Pattern::isList).toList();
    }

    private static Object label(Pattern.Named line) {
        if (line instanceof Pattern.Constant constant) {
            return constant.kind();
        }
        return line instanceof Pattern.Alpha alpha ? alpha.variable() : ((Pattern.Inside) line).variable();
    }

    private void require(boolean holds, Pattern line, String otherwise) {
        if (!holds) {
            faults.add(RuleFault.at(line, otherwise));
        }
    }
}
