package org.proofgraph.diagram.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.proofgraph.dsl.read.Formulas;
import org.proofgraph.dsl.source.Form;
import org.proofgraph.dsl.source.Naming;
import org.proofgraph.dsl.syntax.Tokens;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.Statement;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.logic.graph.ProofGraphs;
import org.proofgraph.model.NodeRole;
import org.proofgraph.rules.Kinds;
import org.proofgraph.rules.Ports;

/** Changes the names and the stated formulas of a working copy. */
final class LabelEdits {

    private LabelEdits() {}

    static void rename(WorkingCopy workingCopy, Node node, String name) throws RefusedException {
        if (node.kind() == Kinds.HYPOTHESIS) {
            rename(workingCopy, node.port(Ports.ASSUMED), name);
            return;
        }
        if (node.kind() == Kinds.CONCLUSION || !workingCopy.form().namesNodes()) {
            throw new RefusedException("Only the nodes of a graph have names.");
        }
        Map<Long, String> names = workingCopy.naming().nodes();
        requireFree(
                name,
                "a node",
                workingCopy.graph().nodes().stream()
                        .filter(other -> other != node && other.has(NodeRole.BOUNDARY) == node.has(NodeRole.BOUNDARY))
                        .map(other -> names.get(other.id())));
        workingCopy.name(node, name);
    }

    static void rename(WorkingCopy workingCopy, Port source, String name) throws RefusedException {
        if (workingCopy.form() == Form.PROOF
                || workingCopy.form() == Form.TERM && ProofGraphs.isBookkeeping(source.node())) {
            throw new RefusedException(
                    "This wire has no name in a " + workingCopy.form().keyword() + ".");
        }
        if (workingCopy.signature().isPresent()) {
            throw new RefusedException("A wire of a net is renamed in the text.");
        }
        if (workingCopy.form() == Form.XMI && source.node().kind() != Kinds.HYPOTHESIS) {
            throw new RefusedException("The wires of a .portgraph file have no names.");
        }
        Naming naming = workingCopy.naming();
        requireFree(
                name,
                workingCopy.form() == Form.TERM ? "a variable" : "a wire",
                workingCopy.graph().nodes().stream()
                        .flatMap(node -> node.ports().stream())
                        .filter(port -> port != source && !source.peers().contains(port))
                        .flatMap(port -> naming.name(port).stream()));
        workingCopy.name(source, name);
        source.peers().forEach(workingCopy::unname);
        if (source.node().kind() == Kinds.HYPOTHESIS) {
            workingCopy.name(source.node(), name);
            change(workingCopy, source.node(), old -> new Statement.Hypothesis(name, old.formula()));
        }
    }

    static void state(WorkingCopy workingCopy, Node end, String text) throws RefusedException {
        Statement statement = workingCopy.statement();
        if (!end.has(NodeRole.BOUNDARY) || !statement.typed()) {
            throw new RefusedException("Only the hypotheses and the conclusion of a typed drawing state a formula.");
        }
        Optional<Formula> formula = text.isBlank()
                ? Optional.empty()
                : Optional.of(Formulas.parse(text, workingCopy.scope().connectives())
                        .orElseThrow(() -> new RefusedException("'" + text.strip() + "' is not a formula.")));
        if (end.kind() == Kinds.CONCLUSION) {
            workingCopy.restate(new Statement(statement.linear(), true, statement.hypotheses(), formula));
        } else {
            change(workingCopy, end, old -> new Statement.Hypothesis(old.name(), formula));
        }
    }

    private static void change(WorkingCopy workingCopy, Node hypothesis, UnaryOperator<Statement.Hypothesis> change) {
        Statement old = workingCopy.statement();
        List<Statement.Hypothesis> hypotheses = new ArrayList<>(old.hypotheses());
        int index = workingCopy.graph().boundary().indexOf(hypothesis);
        hypotheses.set(index, change.apply(hypotheses.get(index)));
        workingCopy.restate(new Statement(old.linear(), old.typed(), hypotheses, old.conclusion()));
    }

    private static void requireFree(String name, String what, Stream<String> taken) throws RefusedException {
        if (!Tokens.isName(name)) {
            throw new RefusedException("'" + name + "' is not a name: use letters, digits, _ and ', and no keyword.");
        }
        if (taken.anyMatch(name::equals)) {
            throw new RefusedException("There is already " + what + " named '" + name + "'.");
        }
    }
}
