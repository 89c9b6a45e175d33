package org.proofgraph.kernel;

import java.util.Map;
import java.util.Optional;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.formula.Formula;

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

    /** Whether its nodes have one conclusion, and so neither copy nor discard. */
    public boolean isLinear() {
        return !hasDoors()
                && ports().stream()
                                .filter(port -> port.gives() && !port.inside() && !isLink(port))
                                .count()
                        == 1;
    }
}
