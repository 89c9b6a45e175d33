package org.proofgraph.diagram.sync;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.proofgraph.dsl.source.SourceMap;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.logic.graph.Dependencies;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rules.Ports;

/** Tells which nodes of a new drawing are those of an old one. Nodes are given by their ids. */
final class NodeMatching {
    private final Graph before;
    private final Graph after;
    /** The old node of each new one. */
    private final Map<Node, Node> matches = new LinkedHashMap<>();

    private final Set<Node> taken = new HashSet<>();

    private NodeMatching(Graph before, Graph after) {
        this.before = before;
        this.after = after;
    }

    /**
     * Matches nodes after typing: by their keys and the terms that they stand for, and then by their neighbours. The
     * result maps new ids to old.
     */
    static Map<Long, Long> guess(Graph before, SourceMap oldSource, Graph after, SourceMap newSource) {
        NodeMatching found = new NodeMatching(before, after);
        Function<Node, Object> oldKey =
                node -> List.of(node.kind().name(), oldSource.keys().get(node.id()));
        Function<Node, Object> newKey =
                node -> List.of(node.kind().name(), newSource.keys().get(node.id()));
        // The names in a graph are the user's word. Other keys are numbered, and shift when a like node is typed.
        if (oldSource.form().namesNodes() && newSource.form().namesNodes()) {
            found.matchUnique(oldKey, newKey);
        }
        found.matchUnique(meanings(before, oldSource)::get, meanings(after, newSource)::get);
        found.spread(port -> port.spec().takes() ? ProofGraphs.origin(port) : Optional.empty());
        found.matchUnique(oldKey, newKey);
        return found.completed();
    }

    /** Extends a map from new ids to old with the neighbours of the nodes in it. */
    static Map<Long, Long> extend(Map<Long, Long> known, Graph before, Graph after) {
        NodeMatching found = new NodeMatching(before, after);
        found.matchUnique(Node::id, node -> known.get(node.id()));
        return found.completed();
    }

    /** A hash of the term that each logical node concludes. */
    private static Map<Node, Object> meanings(Graph graph, SourceMap source) {
        Map<Node, Object> meanings = new HashMap<>();
        for (Node node : Dependencies.of(graph).order()) {
            if (!ProofGraphs.isBookkeeping(node) && !node.has(NodeRole.BOUNDARY)) {
                long hash = node.kind().name().hashCode();
                for (Port port : node.ports()) {
                    Object part = port.spec().takes()
                            ? ProofGraphs.origin(port)
                                    .map(origin -> origin.spec().equals(Ports.RESULT)
                                            ? meanings.get(origin.node())
                                            : source.naming().name(origin))
                                    .orElse(null)
                            : null;
                    hash = Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, Short.SIZE) + Objects.hashCode(part);
                }
                meanings.put(node, hash);
            }
        }
        return meanings;
    }

    /** @param oldTrait null for a node that is to be left out, as is the other */
    private void matchUnique(Function<Node, Object> oldTrait, Function<Node, Object> newTrait) {
        Map<Object, List<Node>> old = groups(before, oldTrait, taken);
        groups(after, newTrait, matches.keySet()).forEach((trait, nodes) -> {
            if (nodes.size() == 1 && old.getOrDefault(trait, List.of()).size() == 1) {
                match(old.get(trait).get(0), nodes.get(0));
            }
        });
    }

    private static Map<Object, List<Node>> groups(Graph graph, Function<Node, Object> trait, Set<Node> done) {
        return graph.nodesOldestFirst().stream()
                .filter(node -> !done.contains(node) && trait.apply(node) != null)
                .collect(Collectors.groupingBy(trait, LinkedHashMap::new, Collectors.toList()));
    }

    private Map<Long, Long> completed() {
        for (int i = 0; i < Math.min(before.boundary().size(), after.boundary().size()); i++) {
            match(before.boundary().get(i), after.boundary().get(i));
        }
        spread(port -> port.peers().stream().findFirst());
        return matches.keySet().stream()
                .collect(Collectors.toMap(Node::id, node -> matches.get(node).id()));
    }

    /** Matches the nodes that the same ports of matched nodes lead to. */
    private void spread(Function<Port, Optional<Port>> neighbour) {
        Deque<Node> pending = new ArrayDeque<>(matches.keySet());
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            List<Port> old = matches.get(node).ports();
            List<Port> own = node.ports();
            for (int i = 0; i < Math.min(old.size(), own.size()); i++) {
                Optional<Node> was = neighbour.apply(old.get(i)).map(Port::node);
                neighbour
                        .apply(own.get(i))
                        .map(Port::node)
                        .filter(next -> was.isPresent() && match(was.get(), next))
                        .ifPresent(pending::add);
            }
        }
    }

    private boolean match(Node old, Node own) {
        boolean possible = old.kind().name().equals(own.kind().name()) && !matches.containsKey(own) && taken.add(old);
        if (possible) {
            matches.put(own, old);
        }
        return possible;
    }
}
