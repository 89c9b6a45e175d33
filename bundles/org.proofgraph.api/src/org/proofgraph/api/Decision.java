package org.proofgraph.api;

/** Whether a sequent is provable, with the evidence, which has been checked. */
public final class Decision {
    private final boolean provable;
    private final String evidence;

    Decision(boolean provable, String evidence) {
        this.provable = provable;
        this.evidence = evidence;
    }

    public boolean isProvable() {
        return provable;
    }

    /** A {@code term} declaration named goal, or a Kripke countermodel with a world a line. */
    public String evidence() {
        return evidence;
    }
}
