package org.proofgraph.graph;

import java.util.List;

/**
 * A p-signature of a user's own. A graph over one is a net: its edges have no direction, and whether a port takes or
 * gives says only whether it is drawn above or below its node.
 *
 * @param interaction whether its nets and rules keep to Lafont's conditions
 */
public record NetSignature(String name, List<Kind> kinds, boolean interaction) {

    public NetSignature {
        kinds = List.copyOf(kinds);
    }
}
