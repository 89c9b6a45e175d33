package org.proofgraph.logic.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.formula.Connective;
import org.proofgraph.logic.formula.Formula;
import org.proofgraph.logic.formula.Sequent;
import org.proofgraph.logic.formula.Type;
import org.proofgraph.logic.formula.Unifier;
import org.proofgraph.logic.graph.Anatomy;
import org.proofgraph.logic.graph.Dependencies;
import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.logic.graph.Ports;
import org.proofgraph.logic.graph.Statement;
import org.proofgraph.rewrite.graph.Kind;
import org.proofgraph.rewrite.graph.Node;
import org.proofgraph.rewrite.graph.Port;
import org.proofgraph.rewrite.graph.PortSpec;

/** The most general formula on each wire of a drawing. It carries on past open ports, cycles and mismatches. */
public final class Typing {
    private static final int MAX_GONE_THROUGH_AGAIN = 3_000;

    private final Drawing drawing;
    private final Unifier unifier = new Unifier();
    private final Map<Port, Type> types;
    private final List<Flaw<List<PortId>>> flaws = new ArrayList<>();
    private final Function<Type, Formula> reader;
    private final List<Node> order;
    private final Sequent sequent;
    private Function<Type, Formula> gapReader;

    private Typing(Drawing drawing, List<Node> order, boolean goalFirst) {
        this.drawing = drawing;
        this.order = order;
        this.types = new HashMap<>(4 * order.size());
        Statement statement = drawing.statement();
        List<Port> hypotheses = Anatomy.hypotheses(drawing.graph());
        Port conclusion = Anatomy.conclusion(drawing.graph());
        for (int i = 0; i < hypotheses.size(); i++) {
            give(
                    hypotheses.get(i),
                    unifier.constantOrUnknown(statement.hypotheses().get(i).formula()));
        }
        Type goal = unifier.constantOrUnknown(statement.conclusion());
        if (goalFirst) {
            require(conclusion, goal);
            // A C or a door only passes a formula on, so the blame belongs with the node that cannot use it.
            order.stream().filter(Anatomy::isBookkeeping).forEach(this::infer);
            for (int i = order.size() - 1; i >= 0; i--) {
                Optional.of(order.get(i))
                        .filter(node -> !Anatomy.isBookkeeping(node))
                        .ifPresent(this::infer);
            }
        } else {
            order.forEach(this::infer);
            require(conclusion, goal);
        }
        reader = unifier.reader();
        sequent = new Sequent(hypotheses.stream().map(this::formula).toList(), formula(conclusion));
    }

    /**
     * From the hypotheses down, most types are built and not unified, which is fast. But a wrong wire then shows only
     * at the conclusion, so a drawing with a mismatch is gone through again from its goal up.
     *
     * @param order the nodes as {@link Dependencies} orders them
     */
    public static Typing of(Drawing drawing, List<Node> order) {
        Typing typing = new Typing(drawing, order, false);
        if (typing.flaws.isEmpty()
                || order.size() > MAX_GONE_THROUGH_AGAIN
                || drawing.statement().conclusion().isEmpty()) {
            return typing;
        }
        Typing upward = new Typing(drawing, order, true);
        return upward.flaws.isEmpty() ? typing : upward;
    }

    public static Typing of(Drawing drawing) {
        return of(drawing, Dependencies.of(drawing.graph()).order());
    }

    public List<Flaw<List<PortId>>> flaws() {
        return List.copyOf(flaws);
    }

    public Sequent sequent() {
        return sequent;
    }

    /** What a port takes or gives. An unknown part is a letter that the statement does not use. */
    public Formula formula(Port port) {
        return reader.apply(typeAt(port));
    }

    /** What a port takes or gives, with ?1, ?2 and so on for the parts that are not known yet. */
    public Formula formulaWithGaps(Port port) {
        if (gapReader == null) {
            // The numbers must not depend on which port is asked for first.
            gapReader = unifier.gapReader();
            order.stream()
                    .flatMap(node -> node.ports().stream())
                    .filter(each -> !Anatomy.isLink(each))
                    .forEach(this::formulaWithGaps);
        }
        return gapReader.apply(typeAt(port));
    }

    public boolean isUnknown(Port port) {
        return unifier.isUnknown(typeAt(port));
    }

    /** Whether its formula has no gap. */
    public boolean isDetermined(Port port) {
        return unifier.isDetermined(typeAt(port));
    }

    /** Whether the formulas at two ports could be the same. */
    public boolean agree(Port one, Port other) {
        return unifier.canUnify(typeAt(one), typeAt(other));
    }

    String describeNeed(Port port) {
        return unifier.describeNeed(typeAt(port));
    }

    private void infer(Node node) {
        Kind kind = node.kind();
        if (kind == Kinds.AND_I) {
            introduce(node, Connective.AND, Ports.LEFT, Ports.RIGHT);
        } else if (kind == Kinds.IMP_I) {
            introduce(node, Connective.IMPLIES, Ports.BOUND, Ports.BODY);
        } else if (kind == Kinds.AND_E1 || kind == Kinds.AND_E2) {
            split(node.port(Ports.PAIR), Connective.AND)
                    .ifPresent(parts -> give(node.port(Ports.RESULT), parts.get(kind == Kinds.AND_E1 ? 0 : 1)));
        } else if (kind == Kinds.IMP_E) {
            split(node.port(Ports.FUNCTION), Connective.IMPLIES).ifPresent(parts -> {
                require(node.port(Ports.ARGUMENT), parts.get(0));
                give(node.port(Ports.RESULT), parts.get(1));
            });
        } else if (kind == Kinds.SCOPE) {
            node.rows().forEach(door -> give(door.port(Ports.INNER), typeAt(door.port(Ports.OUTER))));
        } else if (kind == Kinds.CONTRACTION || kind == Kinds.DELTA) {
            node.ports().stream()
                    .skip(1)
                    .forEach(copy -> give(copy, typeAt(node.ports().get(0))));
        } else {
            inferBeyondThePaper(node);
        }
    }

    private void inferBeyondThePaper(Node node) {
        Kind kind = node.kind();
        if (kind == Kinds.OR_I1 || kind == Kinds.OR_I2) {
            Type given = typeAt(node.port(Ports.DISJUNCT));
            give(
                    node.port(Ports.RESULT),
                    kind == Kinds.OR_I1
                            ? unifier.binary(Connective.OR, given, unifier.unknown())
                            : unifier.binary(Connective.OR, unifier.unknown(), given));
        } else if (kind == Kinds.OR_E) {
            Type result = typeAt(node.port(Ports.RESULT));
            split(node.port(Ports.DISJUNCTION), Connective.OR).ifPresent(parts -> {
                require(node.port(Ports.LEFT_BRANCH), unifier.binary(Connective.IMPLIES, parts.get(0), result));
                require(node.port(Ports.RIGHT_BRANCH), unifier.binary(Connective.IMPLIES, parts.get(1), result));
            });
        } else if (kind == Kinds.TRUE_I) {
            give(node.port(Ports.RESULT), unifier.constant(Formula.Constant.TRUE));
        } else if (kind == Kinds.FALSE_E) {
            require(node.port(Ports.FALSITY), unifier.constant(Formula.Constant.FALSE));
        } else {
            drawing.lemmaOf(node).ifPresent(lemma -> instantiate(node, lemma));
        }
    }

    private void introduce(Node node, Connective connective, PortSpec left, PortSpec right) {
        give(node.port(Ports.RESULT), unifier.binary(connective, typeAt(node.port(left)), typeAt(node.port(right))));
    }

    private void instantiate(Node node, Lemma lemma) {
        lemma.proof()
                .sequent()
                .map(unifier::instance)
                .ifPresentOrElse(
                        instance -> {
                            for (int i = 0; i < lemma.arity(); i++) {
                                require(node.ports().get(i), instance.get(i));
                            }
                            give(node.port(Ports.RESULT), instance.get(lemma.arity()));
                        },
                        () -> fail(
                                node.port(Ports.RESULT), "'" + lemma.name() + "' is untyped, so it proves no formula"));
    }

    private Optional<List<Type>> split(Port port, Connective connective) {
        Optional<List<Type>> parts = unifier.split(typeAt(port), connective);
        if (parts.isEmpty()) {
            fail(
                    port,
                    "expected " + connective.noun() + ", found "
                            + unifier.describer().apply(typeAt(port)));
        }
        return parts;
    }

    private Type typeAt(Port port) {
        if (!types.containsKey(port)) {
            assign(port, unifier.unknown());
        }
        return types.get(port);
    }

    private void give(Port port, Type type) {
        if (types.containsKey(port)) {
            unifier.expect(types.get(port), type).ifPresent(message -> fail(port, message));
        } else {
            assign(port, type);
        }
    }

    private void require(Port port, Type type) {
        unifier.expect(type, typeAt(port)).ifPresent(message -> fail(port, message));
    }

    private void assign(Port port, Type type) {
        types.put(port, type);
        for (int i = 0; i < port.degree(); i++) {
            types.putIfAbsent(port.peer(i), type);
        }
    }

    private void fail(Port port, String message) {
        flaws.add(new Flaw<>(
                ProblemCode.MISMATCH, "at " + Anatomy.describe(port) + ": " + message, List.of(PortId.of(port))));
    }
}
