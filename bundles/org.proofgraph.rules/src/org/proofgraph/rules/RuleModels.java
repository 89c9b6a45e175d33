package org.proofgraph.rules;

import static org.proofgraph.rules.Kinds.AND_E1;
import static org.proofgraph.rules.Kinds.AND_E2;
import static org.proofgraph.rules.Kinds.AND_I;
import static org.proofgraph.rules.Kinds.CONTRACTION;
import static org.proofgraph.rules.Kinds.DELTA;
import static org.proofgraph.rules.Kinds.EPSILON;
import static org.proofgraph.rules.Kinds.IMP_E;
import static org.proofgraph.rules.Kinds.IMP_I;
import static org.proofgraph.rules.Kinds.OF_THE_LOGIC;
import static org.proofgraph.rules.Kinds.SCOPE;
import static org.proofgraph.rules.Kinds.WEAKENING;
import static org.proofgraph.rules.notation.Pattern.alpha;
import static org.proofgraph.rules.notation.Pattern.inside;
import static org.proofgraph.rules.notation.Pattern.node;
import static org.proofgraph.rules.notation.Pattern.wire;

import java.util.List;
import java.util.stream.Stream;
import org.proofgraph.graph.Kind;
import org.proofgraph.model.Document;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rules.notation.Pattern;
import org.proofgraph.rules.notation.RuleBuilder;
import org.proofgraph.rules.notation.RuleText;
import org.proofgraph.rules.notation.RuleText.Variant;

/**
 * The rules of the calculus, as models. This and {@link SumRules} are their only definition.
 *
 * <p>Wires are listed in the port order of {@link Kinds}: a ⊃I has body, conclusion, bound hypothesis and link; an s
 * has its link and then the two sides of its doors. A node that has the same name on both sides is kept.
 */
public final class RuleModels {
    /** The logical nodes other than ⊃I. */
    private static final List<Kind> SIMPLE = OF_THE_LOGIC.stream()
            .filter(kind -> kind != IMP_I && kind.ports().contains(Ports.RESULT))
            .toList();

    private RuleModels() {}

    public static List<RuleText> texts() {
        Stream<RuleText> own = Stream.of(
                beta(),
                project1(),
                project2(),
                simplify(),
                erase(),
                eraseGlobal(),
                eraseSmall(),
                epsilon(),
                epsilonPair(),
                copy(),
                copyGlobal(),
                copySmall(),
                delta(),
                deltaPair(),
                enter(),
                leave());
        return Stream.concat(own, SumRules.texts().stream()).toList();
    }

    /** A new document with the signature and the rules. */
    public static Document create() {
        SignatureModel signature = new SignatureModel("proofs", Kinds.ALL);
        Document document = PortGraphFactory.eINSTANCE.createDocument();
        document.getSignatures().add(signature.signature());
        texts().forEach(text -> document.getRules().add(RuleBuilder.build(text, signature)));
        return document;
    }

    // Detours (section 3.2)

    private static RuleText beta() {
        return rule(
                "beta",
                "⊃I followed by ⊃E: the argument takes the place of the bound hypothesis.",
                List.of(
                        node("lambda", IMP_I, "body", "cut", "bound", "link"),
                        node("apply", IMP_E, "cut", "argument", "result"),
                        node("s", SCOPE, "link", "outer*", "inner*")),
                List.of(wire("body", "result"), wire("argument", "bound"), wire("outer*", "inner*")));
    }

    private static RuleText project1() {
        return rule(
                "project1",
                "∧I followed by ∧E₁: the left premise is kept and the right one discarded.",
                List.of(node("pair", AND_I, "a", "b", "cut"), node("project", AND_E1, "cut", "result")),
                List.of(wire("a", "result"), node("w", WEAKENING, "b")));
    }

    private static RuleText project2() {
        return rule(
                "project2",
                "∧I followed by ∧E₂: the right premise is kept and the left one discarded.",
                List.of(node("pair", AND_I, "a", "b", "cut"), node("project", AND_E2, "cut", "result")),
                List.of(wire("b", "result"), node("w", WEAKENING, "a")));
    }

    private static RuleText simplify() {
        return new RuleText(
                "simplify",
                List.of(
                        new Variant(
                                "A copy that is discarded need not be made.",
                                List.of(node("c", CONTRACTION, "a", "cut", "kept"), node("w", WEAKENING, "cut")),
                                List.of(wire("a", "kept"))),
                        new Variant(
                                "The same, at the second output.",
                                List.of(node("c", CONTRACTION, "a", "kept", "cut"), node("w", WEAKENING, "cut")),
                                List.of(wire("a", "kept")))));
    }

    // Erasing (section 3.3)

    private static RuleText erase() {
        return rule(
                "erase",
                "To discard a conclusion, discard its premises.",
                List.of(alpha("alpha", SIMPLE, "cut", "premise*"), node("w", WEAKENING, "cut")),
                List.of(node("w*", WEAKENING, "premise*")));
    }

    private static RuleText eraseGlobal() {
        return rule(
                "eraseGlobal",
                "Discards a ⊃I with its whole scope.",
                List.of(
                        node("lambda", IMP_I, "body", "cut", "bound", "link"), node("w", WEAKENING, "cut"),
                        node("s", SCOPE, "link", "outer*", "inner*"), inside("pi", "body", "bound", "inner*")),
                List.of(node("w*", WEAKENING, "outer*")));
    }

    private static RuleText eraseSmall() {
        return rule(
                "eraseSmall",
                "Discards a ⊃I, and sends ε into its scope.",
                List.of(
                        node("lambda", IMP_I, "body", "cut", "bound", "link"),
                        node("w", WEAKENING, "cut"),
                        node("s", SCOPE, "link", "outer*", "inner*")),
                List.of(
                        node("w*", WEAKENING, "outer*"), node("onBody", EPSILON, "body"),
                        node("onBound", EPSILON, "bound"), node("onDoor*", EPSILON, "inner*")));
    }

    private static RuleText epsilon() {
        return rule(
                "epsilon",
                "ε erases a node and goes on through its other ports.",
                List.of(node("e", EPSILON, "cut"), alpha("alpha", OF_THE_LOGIC, "cut", "other*")),
                List.of(node("e*", EPSILON, "other*")));
    }

    private static RuleText epsilonPair() {
        return rule(
                "epsilonPair",
                "Two ε that meet are done.",
                List.of(node("e1", EPSILON, "cut"), node("e2", EPSILON, "cut")),
                List.of());
    }

    // Duplication (section 3.3)

    private static RuleText copy() {
        return rule(
                "copy",
                "To copy a conclusion, copy its node and its premises.",
                List.of(alpha("alpha", SIMPLE, "cut", "premise*"), node("c", CONTRACTION, "cut", "first", "second")),
                List.of(
                        alpha("alpha", SIMPLE, "first", "premise1*"),
                        alpha("twin", SIMPLE, "second", "premise2*"),
                        node("c*", CONTRACTION, "premise*", "premise1*", "premise2*")));
    }

    private static RuleText copyGlobal() {
        return rule(
                "copyGlobal",
                "Copies a ⊃I with its whole scope.",
                List.of(
                        node("lambda", IMP_I, "body", "cut", "bound", "link"),
                        node("c", CONTRACTION, "cut", "first", "second"),
                        node("s", SCOPE, "link", "outer*", "inner*"),
                        inside("pi", "body", "bound", "inner*")),
                List.of(
                        node("lambda", IMP_I, "body1", "first", "bound1", "link1"),
                        node("s", SCOPE, "link1", "outer1*", "inner1*"),
                        inside("pi", "body1", "bound1", "inner1*"),
                        node("lambda2", IMP_I, "body2", "second", "bound2", "link2"),
                        node("s2", SCOPE, "link2", "outer2*", "inner2*"),
                        inside("pi2", "body2", "bound2", "inner2*"),
                        node("c*", CONTRACTION, "outer*", "outer1*", "outer2*")));
    }

    private static RuleText copySmall() {
        return rule(
                "copySmall",
                "Copies a ⊃I, and sends δ into its scope.",
                List.of(
                        node("lambda", IMP_I, "body", "cut", "bound", "link"),
                        node("c", CONTRACTION, "cut", "first", "second"),
                        node("s", SCOPE, "link", "outer*", "inner*")),
                List.of(
                        node("lambda", IMP_I, "body1", "first", "bound1", "link1"),
                        node("s", SCOPE, "link1", "outer1*", "inner1*"),
                        node("lambda2", IMP_I, "body2", "second", "bound2", "link2"),
                        node("s2", SCOPE, "link2", "outer2*", "inner2*"),
                        node("c*", CONTRACTION, "outer*", "outer1*", "outer2*"),
                        node("onBody", DELTA, "body", "body1", "body2"),
                        node("onBound", DELTA, "bound", "bound1", "bound2"),
                        node("onDoor*", DELTA, "inner*", "inner1*", "inner2*")));
    }

    private static RuleText delta() {
        return rule(
                "delta",
                "δ copies a node and goes on through its other ports.",
                List.of(node("d", DELTA, "cut", "first", "second"), alpha("alpha", OF_THE_LOGIC, "cut", "other*")),
                List.of(
                        alpha("alpha", OF_THE_LOGIC, "first", "other1*"),
                        alpha("twin", OF_THE_LOGIC, "second", "other2*"),
                        node("d*", DELTA, "other*", "other1*", "other2*")));
    }

    private static RuleText deltaPair() {
        return rule(
                "deltaPair",
                "Two δ that meet are done.",
                List.of(node("d1", DELTA, "cut", "a1", "a2"), node("d2", DELTA, "cut", "b1", "b2")),
                List.of(wire("a1", "b1"), wire("a2", "b2")));
    }

    // Crossing a door (not in the paper). The owner is shown so that these wait while an ε or δ is on its link.

    private static RuleText enter() {
        return new RuleText(
                "enter",
                List.of(
                        new Variant(
                                "A node at the outer side of a door moves into the scope.",
                                List.of(
                                        alpha("alpha", SIMPLE, "cut", "premise*"),
                                        node("s", SCOPE, "link", "cut", "use"),
                                        node("owner", IMP_I, "_", "_", "_", "link")),
                                List.of(
                                        alpha("alpha", SIMPLE, "use", "inner*"),
                                        node("s", SCOPE, "link", "premise*", "inner*"),
                                        node("owner", IMP_I, "_", "_", "_", "link"))),
                        new Variant(
                                "The same for a ⊃I with its s.",
                                List.of(
                                        node("lambda", IMP_I, "_", "cut", "_", "ownLink"),
                                        node("s", SCOPE, "link", "cut", "use"),
                                        node("own", SCOPE, "ownLink", "outer*", "inner*"),
                                        node("owner", IMP_I, "_", "_", "_", "link")),
                                List.of(
                                        node("lambda", IMP_I, "_", "use", "_", "ownLink"),
                                        node("s", SCOPE, "link", "outer*", "between*"),
                                        node("own", SCOPE, "ownLink", "between*", "inner*"),
                                        node("owner", IMP_I, "_", "_", "_", "link")))));
    }

    private static RuleText leave() {
        return rule(
                "leave",
                "A W at the inner side of a door moves out of the scope.",
                List.of(
                        node("s", SCOPE, "link", "outer", "cut"),
                        node("w", WEAKENING, "cut"),
                        node("owner", IMP_I, "_", "_", "_", "link")),
                List.of(
                        node("s", SCOPE, "link"),
                        node("w", WEAKENING, "outer"),
                        node("owner", IMP_I, "_", "_", "_", "link")));
    }

    private static RuleText rule(String name, String description, List<Pattern> left, List<Pattern> right) {
        return new RuleText(name, List.of(new Variant(description, left, right)));
    }
}
