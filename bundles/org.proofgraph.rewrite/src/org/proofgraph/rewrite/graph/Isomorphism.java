package org.proofgraph.rewrite.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Decides whether two port graphs are the same up to the names of nodes and the order of rows. Kinds, port states
 * and the order of the boundary are preserved.
 */
public final class Isomorphism {
    private static final int NONE = -1;

    private final Skeleton from;
    private final Skeleton to;
    private final int[] image;
    private final boolean[] taken;
    private final boolean[] planned;

    /** A vertex to be mapped, and a neighbour that is mapped before it, if any. */
    private record Visit(int vertex, int via) {}

    private Isomorphism(Skeleton from, Skeleton to) {
        this.from = from;
        this.to = to;
        this.image = new int[from.size()];
        this.taken = new boolean[to.size()];
        this.planned = new boolean[from.size()];
        Arrays.fill(image, NONE);
    }

    public static boolean exists(Graph one, Graph other) {
        return find(one, other).isPresent();
    }

    /** Equal for isomorphic graphs, and seldom for others. */
    public static long fingerprint(Graph graph) {
        return LongStream.of(sortedColours(new Skeleton(graph))).sum();
    }

    /** The id of the image of each node of the first graph, by its own id. */
    public static Optional<Map<Long, Long>> find(Graph one, Graph other) {
        if (one.size() != other.size()) {
            return Optional.empty();
        }
        Isomorphism isomorphism = new Isomorphism(new Skeleton(one), new Skeleton(other));
        return isomorphism.search() ? Optional.of(isomorphism.images()) : Optional.empty();
    }

    private Map<Long, Long> images() {
        Map<Long, Long> images = new HashMap<>();
        from.nodeIds().forEach((vertex, id) -> images.put(id, to.nodeIds().get(image[vertex])));
        return images;
    }

    /** Components are matched greedily: two that fit the same third one are interchangeable. */
    private boolean search() {
        if (!Arrays.equals(sortedColours(from), sortedColours(to))) {
            return false;
        }
        Map<Long, List<Integer>> byColour =
                IntStream.range(0, to.size()).boxed().collect(Collectors.groupingBy(to::colour));
        return IntStream.range(0, from.size())
                .allMatch(root -> planned[root] || mapComponent(plan(root), byColour.get(from.colour(root))));
    }

    private static long[] sortedColours(Skeleton skeleton) {
        return IntStream.range(0, skeleton.size())
                .mapToLong(skeleton::colour)
                .sorted()
                .toArray();
    }

    /** Orders a component so that a vertex with a choice of images waits until no vertex has a forced one. */
    private List<Visit> plan(int root) {
        List<Visit> order = new ArrayList<>();
        Deque<Visit> pending = new ArrayDeque<>(List.of(new Visit(root, NONE)));
        while (!pending.isEmpty()) {
            Visit visit = pending.removeFirst();
            if (planned[visit.vertex()]) {
                continue;
            }
            planned[visit.vertex()] = true;
            order.add(visit);
            List<Integer> neighbours = from.neighbours(visit.vertex());
            Map<Long, Long> alike =
                    neighbours.stream().collect(Collectors.groupingBy(from::colour, Collectors.counting()));
            for (int next : neighbours) {
                if (alike.get(from.colour(next)) == 1) {
                    pending.addFirst(new Visit(next, visit.vertex()));
                } else {
                    pending.addLast(new Visit(next, visit.vertex()));
                }
            }
        }
        return order;
    }

    private boolean mapComponent(List<Visit> order, List<Integer> rootCandidates) {
        int[] tried = new int[order.size()];
        int depth = 0;
        while (depth >= 0 && depth < order.size()) {
            Visit visit = order.get(depth);
            unmap(visit.vertex());
            List<Integer> candidates = visit.via() == NONE ? rootCandidates : to.neighbours(image[visit.via()]);
            if (tried[depth] == candidates.size()) {
                tried[depth--] = 0;
            } else if (tryToMap(visit.vertex(), candidates.get(tried[depth]++))) {
                depth++;
            }
        }
        return depth >= 0;
    }

    private boolean tryToMap(int vertex, int candidate) {
        if (taken[candidate] || !from.resembles(vertex, to, candidate)) {
            return false;
        }
        image[vertex] = candidate;
        taken[candidate] = true;
        return from.neighbours(vertex).stream()
                .allMatch(far ->
                        image[far] == NONE || from.edgesBetween(vertex, far) == to.edgesBetween(candidate, image[far]));
    }

    private void unmap(int vertex) {
        if (image[vertex] != NONE) {
            taken[image[vertex]] = false;
            image[vertex] = NONE;
        }
    }
}
