package org.proofgraph.dsl.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.model.Multiplicity;

/** What the ports of a kind must be like, however it is declared. */
final class KindConditions {
    private KindConditions() {}

    /** @param interaction whether its signature keeps to Lafont's conditions */
    static Optional<String> objection(Kind kind, boolean interaction) {
        List<PortSpec> principals =
                kind.ports().stream().filter(PortSpec::principal).toList();
        if (principals.size() > 1) {
            return Optional.of("a kind has at most one principal port, but " + kind + " has " + principals.size());
        } else if (principals.stream().anyMatch(port -> port.multiplicity() != Multiplicity.ONE)) {
            return Optional.of("a node has its principal port once, so that of " + kind + " can have no * or ?");
        } else if (isFixedAfterRow(kind, PortSpec::takes) || isFixedAfterRow(kind, PortSpec::gives)) {
            return Optional.of("the ports of " + kind + " that come in rows must be the last on their side");
        } else if (kind.hasDoors()
                && (kind.rowPorts().isEmpty()
                        || kind.fixedPorts().size() != 1
                        || !kind.isLink(kind.fixedPorts().get(0)))) {
            return Optional.of(
                    "a kind of doors has its link on top and then only rows, as in (!link, outer*) -> in inner*");
        }
        return interaction ? lafont(kind, principals) : Optional.empty();
    }

    private static Optional<String> lafont(Kind kind, List<PortSpec> principals) {
        if (principals.isEmpty()) {
            return Optional.of(
                    "each kind of an interaction net has a principal port; mark that of " + kind + " with a !");
        } else if (kind.ports().stream().anyMatch(port -> !port.states().isEmpty())) {
            return Optional.of("the ports of an interaction net have no states");
        } else if (kind.ports().stream().anyMatch(port -> port.inside() || port.multiplicity() != Multiplicity.ONE)) {
            return Optional.of("a kind of an interaction net has a fixed number of ports, and no scope");
        }
        return Optional.empty();
    }

    private static boolean isFixedAfterRow(Kind kind, Predicate<PortSpec> side) {
        return kind.ports().stream()
                .filter(side)
                .dropWhile(port -> !port.isPerRow())
                .anyMatch(port -> !port.isPerRow());
    }
}
