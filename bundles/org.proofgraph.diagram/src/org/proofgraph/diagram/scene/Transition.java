package org.proofgraph.diagram.scene;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The animation into a new scene. Surviving nodes start where they were, and new ones at the redex. */
public final class Transition {
    private final Scene target;
    /** From where each node ends to where it starts. */
    private final Map<Long, Point> displacements = new HashMap<>();

    /**
     * @param before the centres of the nodes of the old scene, in the coordinates of the new
     * @param redex the nodes of the old scene that were rewritten
     */
    public Transition(Map<Long, Point> before, Set<Long> redex, Scene target) {
        this.target = target;
        Optional<Point> origin = redex.stream()
                .filter(before::containsKey)
                .map(id -> Box.around(before.get(id), 0, 0))
                .reduce(Box::union)
                .map(Box::centre);
        target.centres()
                .forEach((id, end) -> displacements.put(
                        id, before.getOrDefault(id, origin.orElse(end)).minus(end)));
    }

    /** @param progress from 0 to 1 */
    public Scene at(double progress) {
        return target.displaced(id -> displacements.get(id).times(1 - progress));
    }
}
