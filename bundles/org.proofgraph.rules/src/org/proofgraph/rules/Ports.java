package org.proofgraph.rules;

import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.Kernel;

/** The port names of proof graphs. */
public final class Ports {
    /** Of every logical node. */
    public static final PortSpec RESULT = PortSpec.giving("conclusion").asPrincipal();

    public static final PortSpec LEFT = PortSpec.taking("left");
    public static final PortSpec RIGHT = PortSpec.taking("right");
    public static final PortSpec PAIR = PortSpec.taking("premise");
    public static final PortSpec FUNCTION = PortSpec.taking("function");
    public static final PortSpec ARGUMENT = PortSpec.taking("argument");
    public static final PortSpec DISJUNCT = PortSpec.taking("disjunct");
    public static final PortSpec DISJUNCTION = PortSpec.taking("disjunction");
    /** Of ∨E. It takes A ⊃ C, as a rule from a ⊃I, which binds the hypothesis of the branch. */
    public static final PortSpec LEFT_BRANCH = PortSpec.taking("leftBranch");

    public static final PortSpec RIGHT_BRANCH = PortSpec.taking("rightBranch");
    public static final PortSpec FALSITY = PortSpec.taking("falsity");
    public static final PortSpec BODY = PortSpec.taking("body").asInside();
    public static final PortSpec BOUND = PortSpec.giving("bound").asInside();
    public static final PortSpec LINK = PortSpec.giving("link").optional();

    /** The end of the link at s. */
    public static final PortSpec OWNER = PortSpec.taking("link").asPrincipal();

    public static final PortSpec OUTER = PortSpec.taking("outer").perRow();
    public static final PortSpec INNER = PortSpec.giving("inner").asInside().perRow();

    /** Of C and W. */
    public static final PortSpec INPUT = PortSpec.taking("input").asPrincipal();

    public static final PortSpec FIRST = PortSpec.giving("first");
    public static final PortSpec SECOND = PortSpec.giving("second");

    /** Of ε and δ. */
    public static final PortSpec ACTIVE = PortSpec.either("principal").asPrincipal();

    public static final PortSpec ASSUMED = Kernel.HYPOTHESIS.ports().get(0);
    public static final PortSpec CONCLUDED = Kernel.CONCLUSION.ports().get(0);

    private Ports() {}
}
