package org.proofgraph.rules;

import static org.proofgraph.model.NodeRole.BOUNDARY;
import static org.proofgraph.model.NodeRole.ELIDABLE;
import static org.proofgraph.model.NodeRole.ORDINARY;
import static org.proofgraph.model.NodeRole.TRANSIENT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.kernel.Kernel;
import org.proofgraph.kernel.TypedKind;
import org.proofgraph.kernel.formula.Formula;

/** The signature of proof graphs (section 3 of the paper). Each kind lists the ports that take before the others. */
public final class Kinds {
    private static final Formula A = new Formula.Atom("A");
    private static final Formula B = new Formula.Atom("B");
    private static final Formula C = new Formula.Atom("C");

    public static final Kind AND_I =
            typed(new Kind("AndI", "∧I", ORDINARY, Ports.LEFT, Ports.RIGHT, Ports.RESULT), A, B, Connectives.and(A, B));
    public static final Kind AND_E1 =
            typed(new Kind("AndE1", "∧E₁", ORDINARY, Ports.PAIR, Ports.RESULT), Connectives.and(A, B), A);
    public static final Kind AND_E2 =
            typed(new Kind("AndE2", "∧E₂", ORDINARY, Ports.PAIR, Ports.RESULT), Connectives.and(A, B), B);
    public static final Kind IMP_E = typed(
            new Kind("ImpE", "⊃E", ORDINARY, Ports.FUNCTION, Ports.ARGUMENT, Ports.RESULT),
            Connectives.implies(A, B),
            A,
            B);
    public static final Kind IMP_I = typed(
            new Kind("ImpI", "⊃I", ORDINARY, Ports.BODY, Ports.RESULT, Ports.BOUND, Ports.LINK),
            B,
            Connectives.implies(A, B),
            A,
            null);
    public static final Kind OR_I1 =
            typed(new Kind("OrI1", "∨I₁", ORDINARY, Ports.DISJUNCT, Ports.RESULT), A, Connectives.or(A, B));
    public static final Kind OR_I2 =
            typed(new Kind("OrI2", "∨I₂", ORDINARY, Ports.DISJUNCT, Ports.RESULT), B, Connectives.or(A, B));
    public static final Kind OR_E = typed(
            new Kind("OrE", "∨E", ORDINARY, Ports.DISJUNCTION, Ports.LEFT_BRANCH, Ports.RIGHT_BRANCH, Ports.RESULT),
            Connectives.or(A, B),
            Connectives.implies(A, C),
            Connectives.implies(B, C),
            C);
    public static final Kind TRUE_I = typed(new Kind("TrueI", "⊤I", ORDINARY, Ports.RESULT), Connectives.truth());
    public static final Kind FALSE_E =
            typed(new Kind("FalseE", "⊥E", ORDINARY, Ports.FALSITY, Ports.RESULT), Connectives.falsity(), A);
    /** Each row is a door. */
    public static final Kind SCOPE =
            typed(new Kind("Scope", "s", ELIDABLE, Ports.OWNER, Ports.OUTER, Ports.INNER), null, A, A);

    public static final Kind CONTRACTION =
            typed(new Kind("C", "C", ORDINARY, Ports.INPUT, Ports.FIRST, Ports.SECOND), A, A, A);
    public static final Kind WEAKENING = typed(new Kind("W", "W", ORDINARY, Ports.INPUT), A);

    public static final Kind EPSILON = new Kind("Eps", "ε", TRANSIENT, Ports.ACTIVE);
    public static final Kind DELTA =
            new Kind("Delta", "δ", TRANSIENT, Ports.ACTIVE, PortSpec.either("first"), PortSpec.either("second"));

    public static final Kind HYPOTHESIS = Kernel.HYPOTHESIS;
    public static final Kind CONCLUSION = Kernel.CONCLUSION;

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

    private static Kind typed(Kind shape, Formula... formulas) {
        Map<PortSpec, Formula> scheme = new HashMap<>();
        for (int i = 0; i < formulas.length; i++) {
            scheme.put(shape.ports().get(i), formulas[i]);
        }
        scheme.values().removeIf(Objects::isNull);
        return new TypedKind(shape, scheme);
    }

    /** The drawable kind with this name. */
    public static Optional<Kind> named(String name) {
        return DRAWABLE.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    /** Those of a user's signature, or else the drawable ones of proof graphs. */
    public static List<Kind> of(Optional<NetSignature> signature) {
        return signature.map(NetSignature::kinds).orElse(DRAWABLE);
    }
}
