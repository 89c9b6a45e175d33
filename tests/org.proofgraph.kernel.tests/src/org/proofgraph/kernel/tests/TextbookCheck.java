package org.proofgraph.kernel.tests;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.proofgraph.graph.Graph;
import org.proofgraph.graph.Node;
import org.proofgraph.graph.Port;
import org.proofgraph.kernel.Certificate;
import org.proofgraph.kernel.formula.Formula;
import org.proofgraph.kernel.formula.Sequent;

/** Judges a certificate by the rules as a textbook has them. It reads no scheme, and shares no code with the kernel. */
record TextbookCheck(Sequent stated, Graph graph, Certificate certificate) {
    boolean holds() {
        return certificate.order().size() == graph.nodes().size()
                && certificate.order().containsAll(graph.nodes())
                && graph.nodes().stream().allMatch(this::nests)
                && graph.nodes().stream().flatMap(node -> node.ports().stream()).allMatch(this::isWiredRightly)
                && graph.nodes().stream().allMatch(this::follows);
    }

    private boolean nests(Node node) {
        Node around = certificate.scopes().get(node);
        for (int depth = 0; around != null; depth++) {
            if (depth > graph.nodes().size()
                    || !is(around, "ImpI")
                    || graph.boundary().contains(node)) {
                return false;
            }
            around = certificate.scopes().get(around);
        }
        return true;
    }

    private boolean isWiredRightly(Port port) {
        if (port.degree() != 1) {
            return port.degree() == 0 && is(port.node(), "ImpI") && is(port, "link");
        }
        Port far = port.peer();
        if (port.spec().gives() == far.spec().gives() || is(port, "link") != is(far, "link")) {
            return false;
        }
        int later =
                certificate.order().indexOf(port.node()) - certificate.order().indexOf(far.node());
        return port.spec().gives()
                || (is(port, "link") ? later < 0 : is(far, "bound") || later > 0) && region(port) == region(far);
    }

    private Node region(Port port) {
        if (is(port, "inner")) {
            return port.node().ports().get(0).peers().stream()
                    .map(Port::node)
                    .findFirst()
                    .orElse(port.node());
        }
        return is(port, "body") || is(port, "bound")
                ? port.node()
                : certificate.scopes().get(port.node());
    }

    private boolean follows(Node node) {
        List<String> at = node.ports().stream()
                .filter(port -> !is(port, "link"))
                .map(port -> spelt(certificate.formulas().get(port.spec().gives() ? port : port.peer())))
                .toList();
        String first = at.isEmpty() ? "" : at.get(0);
        String last = at.isEmpty() ? "" : at.get(at.size() - 1);
        return !at.contains("?")
                && switch (node.kind().name()) {
                    case "Hypothesis", "Conclusion" ->
                        first.equals(
                                spelt(stated.formulas().get(graph.boundary().indexOf(node))));
                    case "AndI" -> last.equals("∧ " + first + at.get(1));
                    case "AndE1" -> first.startsWith("∧ " + last);
                    case "AndE2" -> first.startsWith("∧ ") && secondPart(first).equals(last);
                    case "ImpI" -> at.get(1).equals("⊃ " + last + first);
                    case "ImpE" -> first.equals("⊃ " + at.get(1) + last);
                    case "OrI1" -> last.startsWith("∨ " + first);
                    case "OrI2" -> last.startsWith("∨ ") && secondPart(last).equals(first);
                    case "OrE" ->
                        first.startsWith("∨ ")
                                && at.get(1).equals("⊃ " + firstPart(first) + last)
                                && at.get(2).equals("⊃ " + secondPart(first) + last);
                    case "TrueI" -> "⊤ ".equals(first);
                    case "FalseE" -> "⊥ ".equals(first);
                    case "C" -> Set.copyOf(at).size() == 1;
                    case "Scope" ->
                        IntStream.range(0, at.size() / 2)
                                .allMatch(door -> at.get(2 * door).equals(at.get(2 * door + 1)));
                    default -> is(node, "W");
                };
    }

    /** In Polish notation, where no formula is the start of another. */
    private static String spelt(Formula formula) {
        if (formula instanceof Formula.Compound compound) {
            return compound.connective().symbol() + " "
                    + compound.parts().stream().map(TextbookCheck::spelt).collect(Collectors.joining());
        }
        return formula == null ? "?" : formula + " ";
    }

    private static String firstPart(String binary) {
        int end = 2;
        for (int missing = 1; missing > 0; end = binary.indexOf(' ', end) + 1) {
            missing += "∧∨⊃".indexOf(binary.charAt(end)) >= 0 ? 1 : -1;
        }
        return binary.substring(2, end);
    }

    private static String secondPart(String binary) {
        return binary.substring(2 + firstPart(binary).length());
    }

    private static boolean is(Node node, String kind) {
        return node.kind().name().equals(kind);
    }

    private static boolean is(Port port, String name) {
        return port.spec().name().equals(name);
    }
}
