package org.proofgraph.dsl.xmi;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.proofgraph.graph.Kind;
import org.proofgraph.model.Rule;
import org.proofgraph.reduction.Calculus;
import org.proofgraph.rewrite.emf.ModelException;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rules.notation.Pattern;
import org.proofgraph.rules.notation.RuleText;
import org.proofgraph.rules.notation.UserRule;

/**
 * Reads the model of a rule. It is put into the notation of written rules, and so passes the very checks that they do.
 * What is then applied is a copy of the model itself.
 */
public final class RuleReader {
    private RuleReader() {}

    /**
     * Empty if the notation finds faults, of which the listener then hears.
     *
     * @param rule conforms to the metamodel
     * @param kinds all that a written rule of its signature could name
     * @throws ModelException if no written rule is like it
     */
    public static Optional<UserRule> read(
            Rule rule,
            KindTable table,
            List<Kind> kinds,
            BiConsumer<String, EObject> faults,
            BiConsumer<String, EObject> notes)
            throws ModelException {
        ModelException.require(
                rule.getMarks().isEmpty() || table.net().isEmpty(), "only a rule on proofs has marks", rule);
        Map<Pattern, EObject> sources = new IdentityHashMap<>();
        List<RuleText.Variant> variants =
                new ArrayList<>(List.of(new RuleNotation(rule, table, sources, notes).variant()));
        for (Rule variant : rule.getVariants()) {
            ModelException.require(
                    variant.getName().equals(rule.getName())
                            && variant.getMarks().isEmpty()
                            && variant.getVariants().isEmpty(),
                    "a variant has the name of its rule, and no marks or variants of its own",
                    variant);
            variants.add(new RuleNotation(variant, table, sources, notes).variant());
        }
        Optional<UserRule> written = UserRule.of(
                new RuleText(rule.getName(), rule.getMarks(), variants),
                table.net(),
                kinds,
                fault -> faults.accept(
                        fault.message(), fault.line().map(sources::get).orElse(rule)));
        if (written.isEmpty()) {
            return written;
        }
        Rule copy = new SignatureModel(table.model().getName(), List.of()).adopt(rule, kinds);
        try {
            return Optional.of(new UserRule(table.net(), kinds, copy, RuleSet.compile(List.of(copy), kinds)));
        } catch (IllegalArgumentException e) {
            faults.accept(e.getCause().getMessage(), rule);
            return Optional.empty();
        }
    }

    /** The rule of the calculus that this is a true copy of, descriptions aside. */
    public static Optional<RuleSet> builtIn(UserRule rule) {
        RuleSet ours = Calculus.allRules().only(rule.name()::equals);
        return rule.signature().isEmpty() && meaning(ours).equals(meaning(rule.compiled()))
                ? Optional.of(ours)
                : Optional.empty();
    }

    private static List<List<?>> meaning(RuleSet rule) {
        return rule.forms().stream()
                .<List<?>>map(form -> List.of(form.marks(), form.left(), form.right(), form.bridges(), form.wires()))
                .toList();
    }
}
