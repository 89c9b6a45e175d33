package org.proofgraph.rules;

import static org.proofgraph.rules.notation.Pattern.alpha;
import static org.proofgraph.rules.notation.Pattern.node;

import java.util.ArrayList;
import java.util.List;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.rules.notation.Pattern;
import org.proofgraph.rules.notation.RuleText;
import org.proofgraph.rules.notation.RuleText.Variant;

/**
 * The rules for ∨ and ⊥, which the paper leaves out. A branch of ∨E is a ⊃I with its scope, so the rules that copy,
 * erase and enter scopes need no addition. Wires are listed as in {@link RuleModels}.
 */
final class SumRules {

    /** The nodes whose first port takes a formula apart. */
    private static final List<Kind> ELIMINATIONS =
            List.of(Kinds.IMP_E, Kinds.AND_E1, Kinds.AND_E2, Kinds.OR_E, Kinds.FALSE_E);

    private SumRules() {}

    static List<RuleText> texts() {
        return List.of(
                caseOf("case1", Kinds.OR_I1, "left", "right"),
                caseOf("case2", Kinds.OR_I2, "right", "left"),
                new RuleText(
                        "permute", ELIMINATIONS.stream().map(SumRules::permute).toList()),
                new RuleText(
                        "absorb", ELIMINATIONS.stream().map(SumRules::absorb).toList()),
                new RuleText("expand", List.of(expand(true), expand(false))));
    }

    private static RuleText caseOf(String name, Kind injection, String taken, String discarded) {
        return new RuleText(
                name,
                List.of(new Variant(
                        injection.symbol() + " followed by ∨E: the " + taken
                                + " branch is applied, and the other discarded.",
                        List.of(
                                node("inject", injection, "a", "cut"),
                                node("split", Kinds.OR_E, "cut", "left", "right", "result")),
                        List.of(
                                node("apply", Kinds.IMP_E, taken, "a", "result"),
                                node("w", Kinds.WEAKENING, discarded)))));
    }

    private static Variant permute(Kind elimination) {
        List<String> minors = minors(elimination);
        List<Pattern> right = new ArrayList<>(List.of(node("split", Kinds.OR_E, "subject", "new1", "new2", "result")));
        minors.forEach(minor -> right.add(node("c_" + minor, Kinds.CONTRACTION, minor, minor + "_1", minor + "_2")));
        for (String side : List.of("1", "2")) {
            List<String> doors = new ArrayList<>(List.of("link" + side, "branch" + side, "inner" + side));
            minors.forEach(minor -> doors.addAll(List.of(minor + "_" + side, minor + "_in" + side)));
            right.add(node("lambda" + side, Kinds.IMP_I, "body" + side, "new" + side, "bound" + side, "link" + side));
            right.add(node("s" + side, Kinds.SCOPE, doors.toArray(String[]::new)));
            right.add(node("apply" + side, Kinds.IMP_E, "inner" + side, "bound" + side, "value" + side));
            right.add(eliminating("use" + side, elimination, "value" + side, "_in" + side, "body" + side));
        }
        return new Variant(
                "∨E followed by " + elimination.symbol() + ", which moves into both branches.",
                List.of(
                        node("split", Kinds.OR_E, "subject", "branch1", "branch2", "cut"),
                        eliminating("use", elimination, "cut", "", "result")),
                right);
    }

    private static Variant absorb(Kind elimination) {
        List<Pattern> right = new ArrayList<>(List.of(node("explode", Kinds.FALSE_E, "falsity", "result")));
        minors(elimination).forEach(minor -> right.add(node("w_" + minor, Kinds.WEAKENING, minor)));
        return new Variant(
                "⊥E followed by " + elimination.symbol() + ", whose conclusion it can give at once.",
                List.of(
                        node("explode", Kinds.FALSE_E, "falsity", "cut"),
                        eliminating("use", elimination, "cut", "", "result")),
                right);
    }

    /** No term has such a branch, but a drawing may, and it would hide a permutation. */
    private static Variant expand(boolean onLeft) {
        List<Kind> range = List.of(Kinds.OR_E, Kinds.FALSE_E);
        Pattern split = node("split", Kinds.OR_E, "_", onLeft ? "cut" : "_", onLeft ? "_" : "cut", "_");
        return new Variant(
                "A " + (onLeft ? "left" : "right") + " branch that comes from ∨E or ⊥E gets a ⊃I of its own.",
                List.of(alpha("alpha", range, "cut", "premise*"), split),
                List.of(
                        alpha("alpha", range, "outer", "premise*"),
                        split,
                        node("lambda", Kinds.IMP_I, "body", "cut", "bound", "link"),
                        node("s", Kinds.SCOPE, "link", "outer", "inner"),
                        node("apply", Kinds.IMP_E, "inner", "bound", "body")));
    }

    /** @param suffix follows the name of each minor premise */
    private static Pattern eliminating(String name, Kind elimination, String major, String suffix, String result) {
        List<String> wires = new ArrayList<>(List.of(major));
        minors(elimination).forEach(minor -> wires.add(minor + suffix));
        wires.add(result);
        return node(name, elimination, wires.toArray(String[]::new));
    }

    private static List<String> minors(Kind elimination) {
        return elimination.ports().stream()
                .filter(PortSpec::takes)
                .skip(1)
                .map(PortSpec::name)
                .toList();
    }
}
