package org.proofgraph.rewrite.packed;

import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.rewrite.rule.RuleSet;

/** By role, what {@link PackedDemand} asks of a port, worked out once. An offset leads from one handle to another. */
final class StrictPorts {
    /** For an output: the offsets of the inputs of its block that some rule needs to see. */
    final int[][] strict;
    /** For an output: the offsets of all the inputs of its block. */
    final int[][] inputs;
    /** For a principal port: the offsets of the optional ports of its node, which may carry other nodes. */
    final int[][] carrying;

    StrictPorts(CellRoles roles, RuleSet rules) {
        strict = offsets(roles, (role, spec) -> rules.isStrict(roles.shape(role).kind(), spec));
        inputs = offsets(roles, (role, spec) -> spec.takes());
        carrying = offsets(
                roles,
                (role, spec) -> spec.isOptional()
                        && roles.spec(role).filter(PortSpec::principal).isPresent());
    }

    private static int[][] offsets(CellRoles roles, BiPredicate<Integer, PortSpec> wanted) {
        return IntStream.range(0, roles.count())
                .mapToObj(role -> role <= CellRoles.SPARE
                        ? new int[0]
                        : IntStream.range(0, roles.shape(role).ports().size())
                                .filter(index -> wanted.test(
                                        role, roles.shape(role).ports().get(index)))
                                .map(index -> (index - roles.index[role]) * roles.stride)
                                .toArray())
                .toArray(int[][]::new);
    }
}
