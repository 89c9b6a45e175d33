package org.proofgraph.sirius.services;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.proofgraph.logic.Flaw;
import org.proofgraph.logic.ProblemCode;
import org.proofgraph.logic.graph.PortId;
import org.proofgraph.model.Edge;
import org.proofgraph.model.Node;
import org.proofgraph.model.Port;
import org.proofgraph.sirius.semantic.SemanticModel;

/** What the validation rules ask. Each gives the core's message, or the empty string if all is well. */
public final class ProblemServices {

    /** The problem at an output with no wire, which a W would mend. */
    public String unusedOutput(Port port) {
        return openPort(port, true);
    }

    public String missingInput(Port port) {
        return openPort(port, false);
    }

    /** A problem that inferring the scopes, or inserting a C, would mend. */
    public String missingBookkeeping(Edge wire) {
        return problemOf(wire, false);
    }

    /** A mismatch, or a part of a cycle or of the way by which a hypothesis escapes. */
    public String mistake(Edge wire) {
        return problemOf(wire, true);
    }

    /**
     * The problem of a node that a linear graph may not have. A problem of the text alone is given at the conclusion.
     */
    public String nodeProblem(Node node) {
        return node.getPorts().stream()
                .flatMap(port -> problemAt(port).stream())
                .filter(ProblemServices::isOfNode)
                .map(Flaw::message)
                .findFirst()
                .orElse("");
    }

    public boolean lacksDoor(Edge wire) {
        return SemanticModel.of(wire)
                .flatMap(semantic -> semantic.shapeOf(wire)
                        .filter(shape -> semantic.snapshot()
                                .diagnosis()
                                .highlights()
                                .doorless()
                                .contains(shape.id().target())))
                .isPresent();
    }

    private static String openPort(Port port, boolean gives) {
        boolean open = SemanticModel.of(port)
                .flatMap(semantic -> semantic.shapeOf(port))
                .filter(shape -> shape.traits().open() && shape.traits().gives() == gives)
                .isPresent();
        return problemAt(port)
                .filter(flaw -> open && !isOfNode(flaw))
                .map(Flaw::message)
                .orElse("");
    }

    private static String problemOf(Edge wire, boolean marked) {
        return Stream.of(wire.getTarget(), wire.getSource())
                .flatMap(port -> problemAt(port).stream())
                .filter(flaw -> !isOfNode(flaw))
                .filter(flaw -> SemanticModel.of(wire)
                                .orElseThrow()
                                .snapshot()
                                .diagnosis()
                                .highlights()
                                .flawed()
                                .contains(flaw.at())
                        == marked)
                .map(Flaw::message)
                .findFirst()
                .orElse("");
    }

    private static boolean isOfNode(Flaw<PortId> flaw) {
        return !Set.of(ProblemCode.OPEN_PORT, ProblemCode.CYCLE, ProblemCode.SCOPE, ProblemCode.MISMATCH)
                .contains(flaw.code());
    }

    private static Optional<Flaw<PortId>> problemAt(Port port) {
        return SemanticModel.of(port)
                .flatMap(semantic -> semantic.shapeOf(port)
                        .map(shape -> semantic.snapshot().problems().get(shape.id())));
    }
}
