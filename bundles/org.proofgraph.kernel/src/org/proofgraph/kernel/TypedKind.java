package org.proofgraph.kernel;

import java.util.List;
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
    /** In the order of the ports. */
    private final List<Optional<Formula>> scheme;

    /** @param scheme has every port but a link */
    public TypedKind(Kind shape, Map<PortSpec, Formula> scheme) {
        super(shape);
        this.scheme = shape.ports().stream()
                .map(port -> Optional.ofNullable(scheme.get(port)))
                .toList();
    }

    public Optional<Formula> schemeAt(PortSpec port) {
        int index = indexOf(port);
        return index < 0 ? Optional.empty() : scheme.get(index);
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
