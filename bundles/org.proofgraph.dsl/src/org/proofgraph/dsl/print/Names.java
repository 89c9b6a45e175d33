package org.proofgraph.dsl.print;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.proofgraph.dsl.syntax.Tokens;

/** Hands out names that the language accepts and that are not in use. */
public final class Names {
    private final Set<String> inUse = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();

    /** The name wanted if it can be had, or else one like it. */
    public String claim(String wanted) {
        String name = legal(wanted);
        return inUse.add(name) ? name : fresh(name + "_");
    }

    /** The stem followed by a number. */
    public String fresh(String stem) {
        String name;
        do {
            name = stem + counters.merge(stem, 1, Integer::sum);
        } while (!inUse.add(name));
        return name;
    }

    /** Claims exactly this name, which must be legal, if it is free. */
    public boolean take(String name) {
        return inUse.add(name);
    }

    boolean isTaken(String name) {
        return inUse.contains(name);
    }

    void release(String name) {
        inUse.remove(name);
    }

    static String legal(String wanted) {
        if (Tokens.isName(wanted)) {
            return wanted;
        }
        String plain = wanted.replaceAll("[^A-Za-z0-9_]", "_");
        return Tokens.isName(plain) ? plain : plain.isEmpty() ? "unnamed" : plain + "'";
    }
}
