package org.proofgraph.logic.graph;

import static org.proofgraph.model.NodeRole.BOUNDARY;
import static org.proofgraph.model.NodeRole.ELIDABLE;
import static org.proofgraph.model.NodeRole.ORDINARY;
import static org.proofgraph.model.NodeRole.TRANSIENT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.rewrite.graph.Kind;
import org.proofgraph.rewrite.graph.NetSignature;
import org.proofgraph.rewrite.graph.PortSpec;

/** The signature of proof graphs (section 3 of the paper). Each kind lists the ports that take before the others. */
public final class Kinds {
    public static final Kind AND_I = new Kind("AndI", "∧I", ORDINARY, Ports.LEFT, Ports.RIGHT, Ports.RESULT);
    public static final Kind AND_E1 = new Kind("AndE1", "∧E₁", ORDINARY, Ports.PAIR, Ports.RESULT);
    public static final Kind AND_E2 = new Kind("AndE2", "∧E₂", ORDINARY, Ports.PAIR, Ports.RESULT);
    public static final Kind IMP_E = new Kind("ImpE", "⊃E", ORDINARY, Ports.FUNCTION, Ports.ARGUMENT, Ports.RESULT);
    public static final Kind IMP_I =
            new Kind("ImpI", "⊃I", ORDINARY, Ports.BODY, Ports.RESULT, Ports.BOUND, Ports.LINK);
    public static final Kind OR_I1 = new Kind("OrI1", "∨I₁", ORDINARY, Ports.DISJUNCT, Ports.RESULT);
    public static final Kind OR_I2 = new Kind("OrI2", "∨I₂", ORDINARY, Ports.DISJUNCT, Ports.RESULT);
    public static final Kind OR_E =
            new Kind("OrE", "∨E", ORDINARY, Ports.DISJUNCTION, Ports.LEFT_BRANCH, Ports.RIGHT_BRANCH, Ports.RESULT);
    public static final Kind TRUE_I = new Kind("TrueI", "⊤I", ORDINARY, Ports.RESULT);
    public static final Kind FALSE_E = new Kind("FalseE", "⊥E", ORDINARY, Ports.FALSITY, Ports.RESULT);
    /** Each row is a door. */
    public static final Kind SCOPE = new Kind("Scope", "s", ELIDABLE, Ports.OWNER, Ports.OUTER, Ports.INNER);

    public static final Kind CONTRACTION = new Kind("C", "C", ORDINARY, Ports.INPUT, Ports.FIRST, Ports.SECOND);
    public static final Kind WEAKENING = new Kind("W", "W", ORDINARY, Ports.INPUT);

    public static final Kind EPSILON = new Kind("Eps", "ε", TRANSIENT, Ports.ACTIVE);
    public static final Kind DELTA =
            new Kind("Delta", "δ", TRANSIENT, Ports.ACTIVE, PortSpec.either("first"), PortSpec.either("second"));

    public static final Kind HYPOTHESIS = new Kind("Hypothesis", "", BOUNDARY, Ports.ASSUMED);
    public static final Kind CONCLUSION = new Kind("Conclusion", "", BOUNDARY, Ports.CONCLUDED);

    /** A free port of a net. It is no kind of proof graphs. */
    public static final Kind FREE = new Kind("Free", "", BOUNDARY, PortSpec.either("free"));

    /** The paper's eight kinds, and those of ∨, ⊤ and ⊥. */
    public static final List<Kind> OF_THE_LOGIC = List.of(
            AND_I, AND_E1, AND_E2, IMP_E, IMP_I, OR_I1, OR_I2, OR_E, TRUE_I, FALSE_E, SCOPE, CONTRACTION, WEAKENING);

    public static final List<Kind> ALL = Stream.concat(
                    OF_THE_LOGIC.stream(), Stream.of(EPSILON, DELTA, HYPOTHESIS, CONCLUSION))
            .toList();

    /** The kinds that a user can write or draw. */
    public static final List<Kind> DRAWABLE =
            ALL.stream().filter(kind -> kind.role() != BOUNDARY).toList();

    private Kinds() {}

    /** The drawable kind with this name. */
    public static Optional<Kind> named(String name) {
        return DRAWABLE.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    /** Those of a user's signature, or else the drawable ones of proof graphs. */
    public static List<Kind> of(Optional<NetSignature> signature) {
        return signature.map(NetSignature::kinds).orElse(DRAWABLE);
    }
}
