package org.proofgraph.kernel;

import java.util.Map;
import java.util.Optional;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.model.NodeRole;

/**
 * A node kind that is a rule of inference: from the formulas that its ports take, it gives the others. Each node has
 * its own instance of the scheme, and so has each of its rows.
 */
public final class TypedKind extends Kind {
    private final Map<PortSpec, Formula> scheme;

    /** @param scheme has every port but a link */
    public TypedKind(Kind shape, Map<PortSpec, Formula> scheme) {
        super(shape);
        this.scheme = Map.copyOf(scheme);
    }

    public Optional<Formula> schemeAt(PortSpec port) {
        return Optional.ofNullable(scheme.get(port));
    }

    /** Whether its rows are the doors of the scope whose owner is at the far end of its link. */
    public boolean hasDoors() {
        return role() == NodeRole.ELIDABLE;
    }

    /** Whether the port is an end of the wire that joins the owner of a scope to its doors. It carries no formula. */
    public boolean isLink(PortSpec port) {
        return hasDoors() ? port.principal() && port.takes() : ownsScope() && port.isOptional() && port.gives();
    }

    /** Whether its nodes have one conclusion, and so neither copy nor discard. */
    public boolean isLinear() {
        return !hasDoors()
                && ports().stream()
                                .filter(port -> port.gives() && !port.inside() && !isLink(port))
                                .count()
                        == 1;
    }
}
