package org.proofgraph.rewrite.strategy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.Port;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.graph.Row;
import org.proofgraph.rewrite.rule.Match;
import org.proofgraph.rewrite.rule.RuleSet;

/**
 * Finds the leftmost-outermost redex that the graph's outputs need. A rule is tried at a port only once what arrives
 * there has been evaluated, so an argument is reduced before it is copied or moved, and only if it is used. Which
 * ports a node needs is read off the rules. The walk resumes where it stopped.
 */
final class Demand {
    private final Graph graph;
    private final RuleSet rules;
    private final Map<Kind, List<PortSpec>> strictPorts = new HashMap<>();
    /** Ports whose input is part of the result, and so must be normalised. */
    private final Deque<Port> wanted = new ArrayDeque<>();

    private final Set<Port> everWanted = new HashSet<>();
    /** Ports being evaluated, each needed by the one below it. */
    private final Deque<Port> spine = new ArrayDeque<>();
    /** Ports that are on the spine, or whose input is a value or can never be reduced. */
    private final Set<Port> entered = new HashSet<>();

    Demand(Graph graph, RuleSet rules) {
        this.graph = graph;
        this.rules = rules;
        want(graph.boundary().stream().flatMap(node -> node.ports().stream()).toList());
    }

    Optional<Match> next() {
        while (!spine.isEmpty() || !wanted.isEmpty()) {
            if (spine.isEmpty()) {
                enter(wanted.pop());
            }
            Port port = spine.peek();
            if (!port.isWired()) {
                entered.remove(spine.pop());
            } else if (!enterStrictInput(port.peer())) {
                List<Match> matches = rules.matchesAt(graph, port);
                if (!matches.isEmpty()) {
                    return Optional.of(matches.get(0));
                }
                spine.pop();
                if (spine.isEmpty()) {
                    wantPartsOf(port.peer());
                }
            }
        }
        return Optional.empty();
    }

    private boolean enterStrictInput(Port output) {
        List<PortSpec> strict = strictPorts.computeIfAbsent(
                output.node().kind(),
                kind -> kind.ports().stream()
                        .filter(spec -> rules.isStrict(kind, spec))
                        .toList());
        for (Port input : siblings(output)) {
            if (strict.contains(input.spec()) && !entered.contains(input)) {
                enter(input);
                return true;
            }
        }
        return false;
    }

    private void enter(Port port) {
        entered.add(port);
        spine.push(port);
    }

    /** The inputs of the output's node and then, as they may be used by nothing, those of the nodes it carries. */
    private void wantPartsOf(Port output) {
        List<Port> parts = new ArrayList<>(siblings(output));
        if (output.spec().principal()) {
            for (Port port : output.node().fixedPorts()) {
                if (port.spec().isOptional() && port.isWired()) {
                    port.peer().node().rows().forEach(row -> parts.addAll(row.ports()));
                }
            }
        }
        want(parts);
    }

    private void want(List<Port> ports) {
        for (int i = ports.size() - 1; i >= 0; i--) {
            if (ports.get(i).spec().takes() && everWanted.add(ports.get(i))) {
                wanted.push(ports.get(i));
            }
        }
    }

    private static List<Port> siblings(Port port) {
        return port.row().map(Row::ports).orElse(port.node().fixedPorts());
    }
}
