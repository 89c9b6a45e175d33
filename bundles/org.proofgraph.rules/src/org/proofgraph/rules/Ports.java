package org.proofgraph.rules;

import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;

/** The ports of the calculus that its structure rests on. */
public final class Ports {
    /** Of every logical node. */
    public static final PortSpec RESULT = of(Kinds.IMP_I, "conclusion");

    public static final PortSpec BODY = of(Kinds.IMP_I, "body");
    public static final PortSpec BOUND = of(Kinds.IMP_I, "bound");
    public static final PortSpec LINK = of(Kinds.IMP_I, "link");

    /** The end of the link at s. */
    public static final PortSpec OWNER = of(Kinds.SCOPE, "link");

    public static final PortSpec OUTER = of(Kinds.SCOPE, "outer");
    public static final PortSpec INNER = of(Kinds.SCOPE, "inner");

    /** Of C and W. */
    public static final PortSpec INPUT = of(Kinds.CONTRACTION, "input");

    public static final PortSpec FIRST = of(Kinds.CONTRACTION, "first");
    public static final PortSpec SECOND = of(Kinds.CONTRACTION, "second");

    public static final PortSpec ASSUMED = of(Kinds.HYPOTHESIS, "assumed");
    public static final PortSpec CONCLUDED = of(Kinds.CONCLUSION, "concluded");

    private Ports() {}

    private static PortSpec of(Kind kind, String name) {
        return kind.port(name).orElseThrow(() -> new IllegalStateException(kind + " has no port " + name));
    }
}
