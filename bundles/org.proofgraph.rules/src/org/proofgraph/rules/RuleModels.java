package org.proofgraph.rules;

import static org.proofgraph.logic.graph.Kinds.AND_E1;
import static org.proofgraph.logic.graph.Kinds.AND_E2;
import static org.proofgraph.logic.graph.Kinds.AND_I;
import static org.proofgraph.logic.graph.Kinds.CONTRACTION;
import static org.proofgraph.logic.graph.Kinds.DELTA;
import static org.proofgraph.logic.graph.Kinds.EPSILON;
import static org.proofgraph.logic.graph.Kinds.IMP_E;
import static org.proofgraph.logic.graph.Kinds.IMP_I;
import static org.proofgraph.logic.graph.Kinds.OF_THE_LOGIC;
import static org.proofgraph.logic.graph.Kinds.SCOPE;
import static org.proofgraph.logic.graph.Kinds.WEAKENING;
import static org.proofgraph.rules.Pattern.alpha;
import static org.proofgraph.rules.Pattern.inside;
import static org.proofgraph.rules.Pattern.node;
import static org.proofgraph.rules.Pattern.wire;

import java.util.List;

import org.proofgraph.logic.graph.Kinds;
import org.proofgraph.model.Document;
import org.proofgraph.model.PortGraphFactory;
import org.proofgraph.model.Rule;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rewrite.graph.Kind;

/**
 * The sixteen rules of the calculus, as models. This is their only definition.
 *
 * <p>Wires are listed in the port order of {@link Kinds}: a ⊃I has body, conclusion, bound hypothesis and link; an s
 * has its link and then the two sides of its doors. A node that has the same name on both sides is kept.
 */
public final class RuleModels {
    /** The logical nodes other than ⊃I. */
    private static final List<Kind> SIMPLE = List.of(AND_I, AND_E1, AND_E2, IMP_E);

    private final SignatureModel signature = new SignatureModel("proofs", Kinds.ALL);

    private RuleModels() {
    }

    /** A new document with the signature and the rules. */
    public static Document create() {
        RuleModels models = new RuleModels();
        Document document = PortGraphFactory.eINSTANCE.createDocument();
        document.getSignatures().add(models.signature.signature());
        document.getRules().addAll(List.of(models.beta(), models.project1(), models.project2(), models.simplify(),
                models.erase(), models.eraseGlobal(), models.eraseSmall(), models.epsilon(), models.epsilonPair(),
                models.copy(), models.copyGlobal(), models.copySmall(), models.delta(), models.deltaPair(),
                models.enter(), models.leave()));
        return document;
    }

    // Detours (section 3.2)

    private Rule beta() {
        return rule("beta", "⊃I followed by ⊃E: the argument takes the place of the bound hypothesis.")
                .left(node("lambda", IMP_I, "body", "cut", "bound", "link"),
                        node("apply", IMP_E, "cut", "argument", "result"),
                        node("s", SCOPE, "link", "outer*", "inner*"))
                .right(wire("body", "result"), wire("argument", "bound"), wire("outer*", "inner*"));
    }

    private Rule project1() {
        return rule("project1", "∧I followed by ∧E₁: the left premise is kept and the right one discarded.")
                .left(node("pair", AND_I, "a", "b", "cut"), node("project", AND_E1, "cut", "result"))
                .right(wire("a", "result"), node("w", WEAKENING, "b"));
    }

    private Rule project2() {
        return rule("project2", "∧I followed by ∧E₂: the right premise is kept and the left one discarded.")
                .left(node("pair", AND_I, "a", "b", "cut"), node("project", AND_E2, "cut", "result"))
                .right(wire("b", "result"), node("w", WEAKENING, "a"));
    }

    private Rule simplify() {
        return withVariant(
                rule("simplify", "A copy that is discarded need not be made.")
                        .left(node("c", CONTRACTION, "a", "cut", "kept"), node("w", WEAKENING, "cut"))
                        .right(wire("a", "kept")),
                rule("simplify", "The same, at the second output.")
                        .left(node("c", CONTRACTION, "a", "kept", "cut"), node("w", WEAKENING, "cut"))
                        .right(wire("a", "kept")));
    }

    // Erasing (section 3.3)

    private Rule erase() {
        return rule("erase", "To discard a conclusion, discard its premises.")
                .left(alpha("alpha", SIMPLE, "cut", "premise*"), node("w", WEAKENING, "cut"))
                .right(node("w*", WEAKENING, "premise*"));
    }

    private Rule eraseGlobal() {
        return rule("eraseGlobal", "Discards a ⊃I with its whole scope.")
                .left(node("lambda", IMP_I, "body", "cut", "bound", "link"), node("w", WEAKENING, "cut"),
                        node("s", SCOPE, "link", "outer*", "inner*"), inside("pi", "body", "bound", "inner*"))
                .right(node("w*", WEAKENING, "outer*"));
    }

    private Rule eraseSmall() {
        return rule("eraseSmall", "Discards a ⊃I, and sends ε into its scope.")
                .left(node("lambda", IMP_I, "body", "cut", "bound", "link"), node("w", WEAKENING, "cut"),
                        node("s", SCOPE, "link", "outer*", "inner*"))
                .right(node("w*", WEAKENING, "outer*"), node("onBody", EPSILON, "body"),
                        node("onBound", EPSILON, "bound"), node("onDoor*", EPSILON, "inner*"));
    }

    private Rule epsilon() {
        return rule("epsilon", "ε erases a node and goes on through its other ports.")
                .left(node("e", EPSILON, "cut"), alpha("alpha", OF_THE_LOGIC, "cut", "other*"))
                .right(node("e*", EPSILON, "other*"));
    }

    private Rule epsilonPair() {
        return rule("epsilonPair", "Two ε that meet are done.")
                .left(node("e1", EPSILON, "cut"), node("e2", EPSILON, "cut"))
                .right();
    }

    // Duplication (section 3.3)

    private Rule copy() {
        return rule("copy", "To copy a conclusion, copy its node and its premises.")
                .left(alpha("alpha", SIMPLE, "cut", "premise*"), node("c", CONTRACTION, "cut", "first", "second"))
                .right(alpha("alpha", SIMPLE, "first", "premise1*"), alpha("twin", SIMPLE, "second", "premise2*"),
                        node("c*", CONTRACTION, "premise*", "premise1*", "premise2*"));
    }

    private Rule copyGlobal() {
        return rule("copyGlobal", "Copies a ⊃I with its whole scope.")
                .left(node("lambda", IMP_I, "body", "cut", "bound", "link"),
                        node("c", CONTRACTION, "cut", "first", "second"),
                        node("s", SCOPE, "link", "outer*", "inner*"), inside("pi", "body", "bound", "inner*"))
                .right(node("lambda", IMP_I, "body1", "first", "bound1", "link1"),
                        node("s", SCOPE, "link1", "outer1*", "inner1*"), inside("pi", "body1", "bound1", "inner1*"),
                        node("lambda2", IMP_I, "body2", "second", "bound2", "link2"),
                        node("s2", SCOPE, "link2", "outer2*", "inner2*"), inside("pi2", "body2", "bound2", "inner2*"),
                        node("c*", CONTRACTION, "outer*", "outer1*", "outer2*"));
    }

    private Rule copySmall() {
        return rule("copySmall", "Copies a ⊃I, and sends δ into its scope.")
                .left(node("lambda", IMP_I, "body", "cut", "bound", "link"),
                        node("c", CONTRACTION, "cut", "first", "second"),
                        node("s", SCOPE, "link", "outer*", "inner*"))
                .right(node("lambda", IMP_I, "body1", "first", "bound1", "link1"),
                        node("s", SCOPE, "link1", "outer1*", "inner1*"),
                        node("lambda2", IMP_I, "body2", "second", "bound2", "link2"),
                        node("s2", SCOPE, "link2", "outer2*", "inner2*"),
                        node("c*", CONTRACTION, "outer*", "outer1*", "outer2*"),
                        node("onBody", DELTA, "body", "body1", "body2"),
                        node("onBound", DELTA, "bound", "bound1", "bound2"),
                        node("onDoor*", DELTA, "inner*", "inner1*", "inner2*"));
    }

    private Rule delta() {
        return rule("delta", "δ copies a node and goes on through its other ports.")
                .left(node("d", DELTA, "cut", "first", "second"), alpha("alpha", OF_THE_LOGIC, "cut", "other*"))
                .right(alpha("alpha", OF_THE_LOGIC, "first", "other1*"),
                        alpha("twin", OF_THE_LOGIC, "second", "other2*"),
                        node("d*", DELTA, "other*", "other1*", "other2*"));
    }

    private Rule deltaPair() {
        return rule("deltaPair", "Two δ that meet are done.")
                .left(node("d1", DELTA, "cut", "a1", "a2"), node("d2", DELTA, "cut", "b1", "b2"))
                .right(wire("a1", "b1"), wire("a2", "b2"));
    }

    // Crossing a door (not in the paper). The owner is shown so that these wait while an ε or δ is on its link.

    private Rule enter() {
        return withVariant(
                rule("enter", "A node at the outer side of a door moves into the scope.")
                        .left(alpha("alpha", SIMPLE, "cut", "premise*"), node("s", SCOPE, "link", "cut", "use"),
                                node("owner", IMP_I, "_", "_", "_", "link"))
                        .right(alpha("alpha", SIMPLE, "use", "inner*"), node("s", SCOPE, "link", "premise*", "inner*"),
                                node("owner", IMP_I, "_", "_", "_", "link")),
                rule("enter", "The same for a ⊃I with its s.")
                        .left(node("lambda", IMP_I, "_", "cut", "_", "ownLink"), node("s", SCOPE, "link", "cut", "use"),
                                node("own", SCOPE, "ownLink", "outer*", "inner*"),
                                node("owner", IMP_I, "_", "_", "_", "link"))
                        .right(node("lambda", IMP_I, "_", "use", "_", "ownLink"),
                                node("s", SCOPE, "link", "outer*", "between*"),
                                node("own", SCOPE, "ownLink", "between*", "inner*"),
                                node("owner", IMP_I, "_", "_", "_", "link")));
    }

    private Rule leave() {
        return rule("leave", "A W at the inner side of a door moves out of the scope.")
                .left(node("s", SCOPE, "link", "outer", "cut"), node("w", WEAKENING, "cut"),
                        node("owner", IMP_I, "_", "_", "_", "link"))
                .right(node("s", SCOPE, "link"), node("w", WEAKENING, "outer"),
                        node("owner", IMP_I, "_", "_", "_", "link"));
    }

    private RuleBuilder rule(String name, String description) {
        return new RuleBuilder(signature, name, description);
    }

    private static Rule withVariant(Rule rule, Rule variant) {
        rule.getVariants().add(variant);
        return rule;
    }
}
