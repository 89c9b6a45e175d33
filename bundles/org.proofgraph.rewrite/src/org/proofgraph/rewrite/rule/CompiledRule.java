package org.proofgraph.rewrite.rule;

import java.util.List;
import java.util.Set;
import org.proofgraph.model.Rule;
import org.proofgraph.model.RuleMark;
import org.proofgraph.rewrite.rule.Side.Link;

/**
 * A rule model, or one of its variants, compiled.
 *
 * @param variant sorts the forms of one rule
 * @param marks of the rule, which all its variants share
 * @param bridges from a left port to right ports; one to no port is the black hole
 * @param wires between two left ports
 */
public record CompiledRule(
        String rule,
        int variant,
        Rule model,
        Set<RuleMark> marks,
        Side left,
        Side right,
        List<Redirection> bridges,
        List<Link> wires,
        int listCount) {

    /** A bridge, by the indices of its ports. */
    public record Redirection(int source, List<Integer> targets) {}

    public boolean is(RuleMark mark) {
        return marks.contains(mark);
    }

    public boolean keeps(int leftNode) {
        return right.nodeNamed(left.nodes().get(leftNode).name()) >= 0;
    }

    /** Whether a left port may have edges that the left side does not show. */
    public boolean isInterface(int port) {
        Side.PortPattern pattern = left.ports().get(port);
        return keeps(pattern.node()) && !(pattern.site() instanceof Side.InRow)
                || bridges.stream().anyMatch(bridge -> bridge.source() == port)
                || wires.stream().anyMatch(wire -> wire.source() == port || wire.target() == port)
                || left.regions().stream().anyMatch(region -> region.rim().containsValue(port));
    }
}
