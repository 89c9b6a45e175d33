package org.proofgraph.rules.notation;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.model.NodeRole;
import org.proofgraph.model.Rule;
import org.proofgraph.model.RuleMark;
import org.proofgraph.rewrite.emf.SignatureModel;
import org.proofgraph.rewrite.rule.RuleSet;
import org.proofgraph.rules.CalculusModel;

/**
 * A rule of a user's own, which is well formed.
 *
 * @param signature empty for a rule on proof graphs
 * @param kinds all that it could name
 */
public record UserRule(Optional<NetSignature> signature, List<Kind> kinds, Rule model, RuleSet compiled) {
    public UserRule {
        kinds = List.copyOf(kinds);
    }

    /** Empty if there is a fault, of which the listener then hears. */
    public static Optional<UserRule> of(
            RuleText text, Optional<NetSignature> signature, List<Kind> kinds, Consumer<RuleFault> faults) {
        List<RuleFault> found = text.variants().stream()
                .flatMap(variant -> WellFormedness.faults(variant).stream())
                .toList();
        if (!found.isEmpty()) {
            found.forEach(faults);
            return Optional.empty();
        }
        String over = signature.map(NetSignature::name).orElse(CalculusModel.SIGNATURE_NAME);
        Rule model = RuleBuilder.build(text, new SignatureModel(over, List.of()));
        try {
            return Optional.of(new UserRule(signature, kinds, model, RuleSet.compile(List.of(model), kinds)));
        } catch (IllegalArgumentException e) {
            faults.accept(new RuleFault(e.getCause().getMessage(), Optional.empty()));
            return Optional.empty();
        }
    }

    public String name() {
        return model.getName();
    }

    /** The model of each of its forms. */
    public List<Rule> variants() {
        return Stream.concat(Stream.of(model), model.getVariants().stream()).toList();
    }

    /** Whether normalising a proof uses it. */
    public boolean isAutomatic() {
        return model.getMarks().contains(RuleMark.AUTOMATIC);
    }

    /** The axioms that either side names. */
    public List<Kind> axioms() {
        return compiled.forms().stream()
                .flatMap(form -> Stream.concat(form.left().nodes().stream(), form.right().nodes().stream()))
                .filter(node -> node.variable() == null || !node.open())
                .flatMap(node -> node.kinds().stream())
                .filter(kind -> kind.role() == NodeRole.AXIOM)
                .distinct()
                .toList();
    }
}
