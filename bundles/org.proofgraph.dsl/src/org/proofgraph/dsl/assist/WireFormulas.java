package org.proofgraph.dsl.assist;

import java.util.HashMap;
import java.util.Map;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Naming;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Orientation;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.proof.ProofStructure;
import org.proofgraph.logic.proof.Typing;

/** The inferred formulas on the wires of a {@code graph} declaration. */
final class WireFormulas {
    private WireFormulas() {}

    /** By the name of the wire. None if the graph is untyped or has no drawing. A link has none. */
    static Map<String, Formula> of(Declaration declaration) {
        ProofStructure drawing = declaration.drawing().orElse(null);
        if (drawing == null
                || !drawing.statement().typed()
                || declaration.source().isEmpty()) {
            return Map.of();
        }
        Naming naming = declaration.source().get().naming();
        Typing typing = Typing.of(drawing);
        Orientation orientation = new Orientation(drawing.graph());
        Map<String, Formula> formulas = new HashMap<>();
        for (Node node : drawing.graph().nodesOldestFirst()) {
            for (Port port : orientation.giving(node)) {
                if (!port.isLink()) {
                    naming.name(port).ifPresent(wire -> formulas.putIfAbsent(wire, typing.formula(port)));
                }
            }
        }
        return formulas;
    }
}
