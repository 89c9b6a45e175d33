package org.proofgraph.logic.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.TypedKind;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.rules.KindAttribute;

/**
 * What the scheme of a kind asks of one premise of a line.
 *
 * @param assumed the last hypothesis of the premise, if the rule discharges one
 */
public record Premise(PortSpec port, Optional<Formula> assumed, Formula concluded) {
    /** In the order of the ports. */
    public static List<Premise> of(TypedKind kind) {
        Optional<Formula> bound =
                kind.ports().stream().filter(kind::binds).findFirst().flatMap(kind::schemeAt);
        List<Premise> premises = new ArrayList<>();
        for (PortSpec port : kind.ports()) {
            if (port.takes()) {
                Formula scheme = kind.schemeAt(port).orElse(Line.UNKNOWN);
                premises.add(
                        KindAttribute.BRANCH.of(kind, port).isPresent()
                                ? new Premise(port, Optional.of(scheme.part(0)), scheme.part(1))
                                : new Premise(port, port.inside() ? bound : Optional.empty(), scheme));
            }
        }
        return premises;
    }

    /** Whether its wire carries an implication, from a ⊃I that binds the hypothesis which the line discharges. */
    public boolean isBranch() {
        return assumed.isPresent() && !port.inside();
    }
}
