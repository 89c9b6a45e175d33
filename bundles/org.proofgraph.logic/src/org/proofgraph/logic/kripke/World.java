package org.proofgraph.logic.kripke;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * A world of a Kripke model.
 *
 * @param atoms the names of those that hold in it
 * @param above the indices of the worlds that it can see, itself included
 */
public record World(Set<String> atoms, Set<Integer> above) {

    public World {
        atoms = Collections.unmodifiableSet(new TreeSet<>(atoms));
        above = Set.copyOf(above);
    }
}
